use crate::algorithm::polynomial::{self, WRONG_SIGN};
use crate::claim::Quantity;
use crate::figure::Circle;
use crate::lesson::notebook::prelude::*;
use crate::lesson::polynomials::{coefficient_work, products};

const ENTRY: Claim = Claim::new("entry", BRISKI.theorem("4.1.1"), "y_k = ∑_j u_j·v_(k−j)");
const WRAP: Claim = Claim::new("wrap", BRISKI.theorem("4.1.2"), "w_i = y_i + σ·y_(n+i)");
const WEIGHTS: Claim =
    Claim::new("weights", BRISKI.theorem("4.1.2"), "ε < 1 ⇒ ψ^i·w_i ≈ ψ^i·y_i + ψ^(n+i)·y_(n+i)");
const AT_ROOT: Claim = Claim::new("at-root", BRISKI.theorem("4.1.1"), "ε < 1 ⇒ w(ψ) ≈ u(ψ)·v(ψ)");
const RESULT: Claim = Claim::new("result", BRISKI.theorem("4.1.2"), "u·v = w + (x^n − σ)·h");
const LINEAR: Claim = Claim::new("result", BRISKI.theorem("4.1.1"), "w = u·v");

pub struct Convolution;

/// What xⁿ stands for.
fn wrap(form: &Form) -> i32 {
    i32::from(form.variant() == "cyclic") - i32::from(form.variant() == "negacyclic")
}

impl Scripted for Convolution {
    const ABOUT: About = About {
        id: "convolution",
        chapter: "transforms",
        source: BRISKI.theorem("4.1.1"),
        known_as: "wrapped cyclic negacyclic",
        code: "",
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
        claims: &[ENTRY, WRAP, WEIGHTS, AT_ROOT, RESULT, LINEAR],
        proof: &["idea", "wrap", "weights", "values"],
        poster: 4,
    };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["entries"], "idea"),
        Cue::on("entry", ">entries", &["entries", "entry"], "idea").claiming(&[ENTRY]).asking(
            "ask-entry",
            &["y_k"],
            &[ENTRY],
        ),
        Cue::on("cut", "wrap", &["cut"], "wrap"),
        Cue::on("wrap", ">wrap", &["add"], "wrap").in_variant("cyclic").claiming(&[WRAP]).asking(
            "ask-wrap",
            &["w_i"],
            &[WRAP],
        ),
        Cue::on("wrap", ">wrap", &["subtract"], "weights").claiming(&[WRAP, WEIGHTS]).asking(
            "ask-wrap",
            &["w_i"],
            &[WRAP],
        ),
        Cue::on("done", "done", &["return-y"], "values").in_variant("linear").claiming(&[LINEAR, AT_ROOT]),
        Cue::on("done", "done", &["return"], "values").claiming(&[RESULT, AT_ROOT]),
    ];

    fn work(form: &Form) -> f64 {
        (form.list("u").len() as f64).powi(2) * coefficient_work(form)
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        let (u, v) = (form.list("u").len(), form.list("v").len());
        if u == v { Ok(()) } else { Err(Code::Domain.of("v", say!("error-unequal", u, v))) }
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        note!(
            "done",
            w = list(&polynomial::convolution(form.rationals("u"), form.rationals("v"), wrap(form), rec))
        )
    }

    fn code(variant: &str) -> &'static str {
        match variant {
            "linear" => "entries >entry return-y",
            "cyclic" => "entries >entry cut add return",
            _ => "entries >entry cut subtract return",
        }
    }

    fn cost(_: &Form) -> Option<Cost> {
        Some(Cost::proved(BRISKI.section("4.1"), "M = n^2"))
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

    fn figure(page: &Page) -> Figure {
        let (n, k, i) = (page.at("n"), page.at("k"), page.at("i"));
        let met = if page.is("entry") { (k + 1).saturating_sub(n)..n.min(k + 1) } else { 0..0 };
        let y = page.row("y").from("v", 0).waiting(page.len("y")..2 * n - 1).ruled(0..2 * n - 1);
        let mut rows =
            vec![page.row("u").looking(Look::Lit, met.clone()), page.row("v").looking(Look::Lit, met)];
        if page.has("h") {
            let moved = Row {
                fresh: false,
                ..page.row("h").from("y", n as isize).signed(if page.int("σ") > 0 { '+' } else { '−' })
            };
            let w = if page.is("cut") {
                Row { fresh: false, ..page.row("w").waiting(0..n) }
            } else {
                page.row("w").from("h", 0)
            };
            rows.extend([
                y.looking(Look::Faint, n..2 * n),
                moved,
                w.waiting(if page.is("wrap") { i + 1..n } else { 0..0 }).ruled(0..n),
            ]);
        } else {
            rows.push(if page.is("done") { y.all(Look::Finished) } else { y });
        }
        let wraps = page.variant != "linear";
        let columns = page.columns(2 * n - 1, if page.has("h") { i } else { k }, rows);
        let terms = Figure::new(
            "terms",
            Columns {
                numbered: true,
                powers: true,
                banded: page.is("wrap"),
                cut: wraps.then_some(n),
                height: if wraps { 5 } else { 3 },
                ..columns
            },
        );
        // The diagonal of an entry, or the two that meet in the wrap.
        let look = |c: usize, r: usize| match page.event() {
            _ if c + r >= page.len("y") => None,
            "entry" if c + r == k => Some(Look::Lit),
            "wrap" if (c + r) % n == i => Some(Look::Lit),
            _ => Some(Look::Plain),
        };
        let grid = Figure::new("grid", products(page, (k / 2, k.div_ceil(2)), &look));
        if !wraps {
            return grid.above(0.5, terms);
        }
        let exponents =
            if page.is("wrap") { vec![i, n + i] } else { vec![if page.is("entry") { k } else { n }] };
        let is_cyclic = page.int("σ") > 0;
        let label = |exponent: usize| {
            filled(if is_cyclic { "x^#" } else { "ψ^#" }, &[Role::Active.of(exponent)]).into()
        };
        // In the cyclic case both terms stand at the same root.
        let hands = exponents
            .iter()
            .rev()
            .take(if is_cyclic { 1 } else { 2 })
            .map(|&exponent| (exponent as i64, label(exponent)))
            .collect();
        let caption = filled(if is_cyclic { "x^# = 1" } else { "ψ^# = −1" }, &[Role::Plain.of(n)]).into();
        let circle = Circle { n: if is_cyclic { n } else { 2 * n }, hands, captions: vec![caption] };
        terms.beside(0.62, grid.above(0.46, Figure::new("circle", circle)))
    }
}
