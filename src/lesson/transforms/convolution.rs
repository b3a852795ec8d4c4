use crate::algorithm::polynomial::{self, ConvolutionStep, WRONG_SIGN};
use crate::claim::Quantity;
use crate::figure::Circle;
use crate::lesson::polynomials::{coefficient_work, operand, products};
use crate::lesson::prelude::*;
use crate::lesson::route::{Stage, Stock, route};

const ENTRY: Claim = Claim::invariant("entry", BRISKI.section("4.1"), "y_k = ∑_j u_j·v_(k−j)");
const WRAP: Claim = Claim::new("wrap", BRISKI.definition("4.1.1"), "w_i = y_i + σ·y_(n+i)");
const MOVED: Claim = Claim::invariant("moved", OURS, "w + x^n·h = y + σ·h_(i…0)");
const WEIGHTS: Claim =
    Claim::new("weights", BRISKI.theorem("4.1.2").corrected(), "ε < 1 ⇒ ψ^i·w_i ≈ ψ^i·y_i + ψ^(n+i)·y_(n+i)");
const AT_ROOT: Claim = Claim::new("at-root", BRISKI.section("4.1"), "ε < 1 ⇒ w(ψ) ≈ u(ψ)·v(ψ)");
const RESULT: Claim = Claim::new("result", OURS, "u·v = w + (x^n − σ)·h");
const LINEAR: Claim = Claim::new("result", BRISKI.section("4.1"), "w = u·v");

const ASK_ENTRY: Question =
    Question { trivial: &["k = 0"], ..Question::values("ask-entry", &["y_k"], &[ENTRY]) };

pub struct Convolution;

/// What xⁿ stands for.
fn wrap(form: &Form) -> i32 {
    i32::from(form.variant() == "cyclic") - i32::from(form.variant() == "negacyclic")
}

impl Lesson for Convolution {
    type Step = ConvolutionStep;
    type Extra = ();

    const ABOUT: About = About {
        id: "convolution",
        chapter: "transforms",
        source: BRISKI.theorem("4.1.1"),
        known_as: "wrapped cyclic negacyclic",
        code: include_str!("convolution.code"),
        parameters: &[
            Parameter::u(Kind::Vector),
            Parameter::v(Kind::Vector),
            Parameter::variant(&["linear", "cyclic", "negacyclic"]),
        ],
        events: &["entry", "cut", "wrap"],
        notable: &["wrap"],
        examples: &[
            Example("typical", "u=[1, 2, 3, 4]&v=[5, 6, 7, 9]"),
            Example("cyclic", "u=[1, 2, 3, 4]&v=[5, 6, 7, 9]&variant=cyclic"),
            Example("negacyclic", "u=[1, 2, 3, 4]&v=[5, 6, 7, 9]&variant=negacyclic"),
        ],
        faults: &[Breakage { fault: WRONG_SIGN, example: "variant=negacyclic" }],
        claims: &[ENTRY, WRAP, MOVED, WEIGHTS, AT_ROOT, RESULT, LINEAR],
        proof: include_str!("convolution.proof"),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        (form.list("u").len() as f64).powi(2) * coefficient_work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        let (u, v) = (form.list("u").len(), form.list("v").len());
        if u == v { Ok(()) } else { Err(Code::Domain.of("v", say!("error-unequal", u, v))) }
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        results![polynomial::convolution(&operand(form, "u"), &operand(form, "v"), wrap(form), rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "M = n^2")
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        let n = form.list("u").len();
        let size = |name| form.list(name).iter().map(|entry| entry.to_f64().value().abs()).sum::<f64>() + 1.0;
        let root = Quantity::Root { k: 1, n: if wrap(form) > 0 { n } else { 2 * n } };
        scope
            .with_x()
            .set("n", n)
            .set("σ", wrap(form))
            .set("ψ", root)
            .set("ε", size("u") * size("v") * (32 * n) as f64 * f64::EPSILON)
    }

    fn cue(now: &Now<Self>) -> Cue {
        const WRAPPING: Cue = Cue { phase: "wrap", ..Cue::PLAIN };
        let is_negacyclic = now.variant == "negacyclic";
        match now.step {
            ConvolutionStep::Start => {
                Cue {
                    lines: &["begin"], ghosts: &[("k", "−1"), ("y", "0")], claims: &[ENTRY], ..Cue::PLAIN
                }
            }
            ConvolutionStep::Entry { .. } => Cue {
                phase: "entries",
                depth: 1,
                lines: &["entries", "entry"],
                claims: &[ENTRY],
                question: Some(ASK_ENTRY),
                ..Cue::PLAIN
            },
            ConvolutionStep::Cut { .. } => {
                Cue { lines: &["cut"], ghosts: &[("i", "−1")], claims: &[MOVED], ..WRAPPING }
            }
            ConvolutionStep::Wrap { .. } => Cue {
                depth: 1,
                lines: &["high", "wrap"],
                claims: if is_negacyclic { &[WRAP, WEIGHTS, MOVED] } else { &[WRAP, MOVED] },
                question: Some(Question::values("ask-wrap", &["w_i"], &[WRAP])),
                ..WRAPPING
            },
            ConvolutionStep::Done => Cue {
                phase: "done",
                lines: &["return"],
                ghosts: &[("i", "n − 2")],
                claims: if now.variant == "linear" {
                    &[LINEAR, AT_ROOT, ENTRY]
                } else {
                    &[RESULT, AT_ROOT, MOVED]
                },
                ..Cue::PLAIN
            },
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let mut stock = Stock::default();
        stock[Stage::Digits as usize] = ["u", "v"].map(|name| page.listing(name, page.at("n")));
        let finished = match page.step {
            ConvolutionStep::Wrap { i, .. } => i + 1,
            _ if page.is_done && page.has("h") => page.at("n"),
            _ => 0,
        };
        let mut wrapped = page.listing("w", page.at("n")).filter(|_| finished > 0);
        wrapped.iter_mut().for_each(|wrapped| wrapped.entries.truncate(finished));
        stock[Stage::Coefficients as usize] = [page.listing("y", page.at("2·n − 1")), wrapped];
        let stage =
            if matches!(page.step, ConvolutionStep::Start) { Stage::Digits } else { Stage::Coefficients };
        sums(page).under(route(page, stage, stock))
    }
}

/// The products, the sums of their diagonals, and where those wrap to.
fn sums(page: &Page<Convolution>) -> Figure {
    let (n, k, i) = (page.at("n"), page.at_or("k", 0), page.at_or("i", 0));
    let is_entry = matches!(page.step, ConvolutionStep::Entry { .. });
    let is_wrap = matches!(page.step, ConvolutionStep::Wrap { .. });
    // The fault adds the high terms, as the cyclic variant does.
    let is_cyclic = page.int("σ") > 0 || page.is_under(WRONG_SIGN);
    let met = if is_entry { (k + 1).saturating_sub(n)..n.min(k + 1) } else { 0..0 };
    let y = page.row("y").from("v", 0).waiting(page.len("y")..2 * n - 1).ruled(0..2 * n - 1);
    let mut rows = vec![page.row("u").looking(Look::Lit, met.clone()), page.row("v").looking(Look::Lit, met)];
    if page.has("h") {
        let moved = Row {
            fresh: false,
            ..page.row("h").copied("y", n as isize).signed(if is_cyclic { '+' } else { '−' })
        };
        let w = if matches!(page.step, ConvolutionStep::Cut { .. }) {
            Row { fresh: false, ..page.row("w").waiting(0..n) }
        } else {
            page.row("w").from("h", 0)
        };
        rows.extend([
            y.looking(Look::Faint, n..2 * n),
            moved,
            w.waiting(if is_wrap { i + 1..n } else { 0..0 }).ruled(0..n),
        ]);
    } else {
        rows.push(if page.is_done { y.all(Look::Finished) } else { y });
    }
    let wraps = page.variant != "linear";
    let columns = page.columns(2 * n - 1, if page.has("h") { i } else { k }, rows);
    let terms = Figure::new(
        "terms",
        Columns {
            numbered: true,
            powers: true,
            banded: is_wrap,
            cut: wraps.then_some(n),
            height: if wraps { 5 } else { 3 },
            ..columns
        },
    );
    // The diagonal of an entry, or the two that meet in the wrap.
    let look = |c: usize, r: usize| match page.step {
        _ if c + r >= page.len("y") => None,
        ConvolutionStep::Entry { .. } if c + r == k => Some(Look::Lit),
        ConvolutionStep::Wrap { .. } if (c + r) % n == i => Some(Look::Lit),
        _ => Some(Look::Plain),
    };
    let grid = Figure::new("grid", products(page, (k / 2, k.div_ceil(2)), &look));
    if !wraps {
        return grid.above(0.5, terms);
    }
    let exponents = if is_wrap { vec![i, n + i] } else { vec![if is_entry { k } else { n }] };
    let label =
        |exponent: usize| filled(if is_cyclic { "x^#" } else { "ψ^#" }, &[Role::Active.of(exponent)]).into();
    // In the cyclic case both terms stand at the same root.
    let hands = exponents
        .iter()
        .rev()
        .take(if is_cyclic { 1 } else { 2 })
        .map(|&exponent| (exponent as i64, label(exponent)))
        .collect();
    let caption = filled(if is_cyclic { "x^# = 1" } else { "ψ^# = −1" }, &[Role::Plain.of(n)]).into();
    let circle =
        Circle { n: if is_cyclic { n } else { 2 * n }, hands, captions: vec![caption], ..Circle::default() };
    terms.beside(0.62, grid.above(0.46, Figure::new("circle", circle)))
}
