use super::neighbours::with_neighbours;
use super::sheet::{dropped, mantissa, operand_rows, result_row, sheet};
use super::{CHOP, CHOPPED, ERROR, FILLED, KEPT, NORMAL, PARAMETERS, START, VANISHED, ZERO};
use super::{Ghosts, closing, ghosts};
use crate::algorithm::float::{self, ChopStep, FloatSumStep, NO_ALIGNMENT, NO_GUARD};
use crate::lesson::prelude::*;

const ORDERED: Claim = Claim::new("ordered", SINGER.algorithm("1.9.4").corrected(), "x·b^e ≥ y·b^f");
const NEGLIGIBLE: Claim = Claim::new("negligible", SINGER.algorithm("1.9.2"), "e − f ≥ n + 2, g = e");
const ALIGNED: Claim = Claim::line("aligned", OURS, "y′ = ⌊y·b/b^(e−f)⌋");
const COLUMN: Claim = Claim::new("column", OURS, "c_(i+1)·b + z_i = x′_i + s·y′_i + c_i");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.9.5"), "0 ≤ z_i < b");
const ACCUMULATED: Claim = Claim::new("accumulated", OURS, "z = x′ + y′");
const SIZE: Claim = Claim { formula: "|R| = x·b^(e−n) + s·y·b^(f−n)", ..FILLED };
const FLOOR: Claim = Claim { formula: "⌊A⌋ = x′ + s·y′ + c_0", ..FILLED };
const PREFIX: Claim =
    Claim::invariant("prefix", OURS, "c_(i+1)·b^(i+1) + z_(i…0) = x′_(i…0) + s·y′_(i…0) + c_0");

pub type FloatAdd = FloatSum<false>;
pub type FloatSubtract = FloatSum<true>;
pub struct FloatSum<const SUBTRACT: bool>;

const ASK_COLUMN: Question = Question {
    trivial: &["y′_i = 0, c_i = 0"],
    slips: &[Slip("slip-no-carry", &["(x′_i + s·y′_i) mod b", "⌊(x′_i + s·y′_i)/b⌋"])],
    ..Question::values("ask-column", &["z_i", "c_(i+1)"], &[DIGIT, COLUMN])
};

const ADDITION: About = About {
    id: "float-add",
    chapter: "reals",
    source: SINGER.algorithm("1.9.1"),
    known_as: "ADD ADD1 1.9.4",
    code: concat!(include_str!("sum.code"), include_str!("split.code")),
    parameters: PARAMETERS,
    events: &[
        "chop",
        "order",
        "zero",
        "negligible",
        "align",
        "absorb",
        "column",
        "overflow",
        "normalize",
        "cancellation",
        "vanish",
    ],
    notable: &["overflow", "absorb", "cancellation"],
    examples: &[
        Example("typical", "u=978.6&v=45.37"),
        Example("absorption", "u=12340&v=0.789"),
        Example("cancellation", "u=31.42&v=-31.39"),
        Example("negligible", "u=5000&v=-0.0001"),
        Example("tenth", "u=0.1&v=0.2&base=2&precision=8"),
    ],
    faults: &[Breakage { fault: NO_ALIGNMENT, example: "" }],
    claims: &[
        CHOPPED,
        ORDERED,
        NEGLIGIBLE,
        ALIGNED,
        COLUMN,
        ACCUMULATED,
        NORMAL,
        KEPT,
        VANISHED,
        ERROR,
        ZERO,
        FILLED,
        PREFIX,
    ],
    proof: concat!(
        include_str!("operands.proof"),
        include_str!("sum.proof"),
        include_str!("normalize.proof"),
        include_str!("typed.proof"),
    ),
    poster: 7,
};

const SUBTRACTION: About = About {
    id: "float-subtract",
    source: SINGER.algorithm("1.9.2"),
    known_as: "SUB1 1.9.4",
    examples: &[
        Example("typical", "u=10.23&v=0.8467"),
        Example("cancellation", "u=1.000001&v=0.9997"),
        Example("borrow", "u=1&v=0.009999"),
        Example("absorption", "u=5000&v=0.0001"),
    ],
    faults: &[Breakage { fault: NO_GUARD, example: "u=1&v=0.9997" }],
    ..ADDITION
};

impl<const SUBTRACT: bool> FloatSum<SUBTRACT> {
    const GOAL: Claim = Claim { formula: if SUBTRACT { "R = U − V" } else { "R = U + V" }, ..FILLED };
    const SPLIT: Claim = Claim {
        formula: if SUBTRACT {
            "R = sgn(U)·x·b^(e−n) − sgn(V)·y·b^(f−n)"
        } else {
            "R = sgn(U)·x·b^(e−n) + sgn(V)·y·b^(f−n)"
        },
        ..FILLED
    };
    const TYPED: &str = if SUBTRACT { "u − v" } else { "u + v" };
    const GHOSTS: Ghosts = ghosts("e − n − 1", Self::TYPED);
}

impl<const SUBTRACT: bool> Lesson for FloatSum<SUBTRACT> {
    type Step = FloatSumStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["R", "A"];
    const ABOUT: About = if SUBTRACT { SUBTRACTION } else { ADDITION };

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let ([u, v], format) = (super::operands(form), super::format(form));
        rec.step(|| FloatSumStep::Chopping(ChopStep::of(&u, &v, format)));
        results![float::add(&u, &if SUBTRACT { v.negated() } else { v }, format, rec).value(format.n)]
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, if SUBTRACT { "U − V" } else { "U + V" })
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T ≤ 3·n + 4")
    }

    fn cue(now: &Now<Self>) -> Cue {
        cue::<SUBTRACT>(now.step, now.scope)
    }

    fn figure(page: &Page<Self>) -> Figure {
        figure(page, &page.step, Self::TYPED)
    }
}

fn cue<const SUBTRACT: bool>(step: &FloatSumStep, scope: &Scope) -> Cue {
    const ALIGNING: Cue = Cue { phase: "align", ..Cue::PLAIN };
    let ghosts: &'static Ghosts = &FloatSum::<SUBTRACT>::GHOSTS;
    match step {
        FloatSumStep::Start => Cue { claims: &[FloatSum::<SUBTRACT>::GOAL], ..START },
        FloatSumStep::Chopping(_) => Cue { claims: &[CHOPPED, FloatSum::<SUBTRACT>::SPLIT], ..CHOP },
        FloatSumStep::Order { .. } => Cue {
            lines: &["signs", "order"],
            claims: &[ORDERED, SIZE],
            opens: &["float-compare?u=|U|&v=|V|&precision=n"],
            ..ALIGNING
        },
        FloatSumStep::Larger { is_zero: true, .. } => Cue { lines: &["larger"], claims: &[SIZE], ..ALIGNING },
        FloatSumStep::Larger { .. } => Cue { lines: &["larger"], claims: &[NEGLIGIBLE, SIZE], ..ALIGNING },
        FloatSumStep::Align { borrow, .. } => Cue {
            lines: if *borrow == 0 { &["align"] } else { &["align", "borrow"] },
            ghosts,
            claims: &[ALIGNED, FLOOR],
            opens: &["shift-right?u=y·b&power=min(d, n + 1)"],
            ..ALIGNING
        },
        FloatSumStep::Column { .. } => Cue {
            phase: "columns",
            depth: 1,
            lines: &["columns", "column"],
            claims: &[COLUMN, PREFIX],
            question: Some(ASK_COLUMN),
            ..Cue::PLAIN
        },
        FloatSumStep::Overflow { .. } => Cue {
            phase: "columns",
            lines: &["overflow"],
            ghosts,
            claims: &[ACCUMULATED, FILLED],
            ..Cue::PLAIN
        },
        FloatSumStep::Normalizing(step) => closing(Some(step), scope, ghosts),
        FloatSumStep::Done if scope.named("y′").is_some() => closing(None, scope, ghosts),
        // Nothing was aligned: the larger operand came back as it is.
        FloatSumStep::Done => Cue {
            lines: &["larger"],
            claims: if scope.bears_out("R = 0") { &[ZERO, SIZE] } else { &[ERROR, SIZE] },
            ..closing(None, scope, ghosts)
        },
    }
}

fn figure(page: &Board, step: &FloatSumStep, typed: &'static str) -> Figure {
    let n = page.at("n");
    let sign = if page.int_or("s", 1) < 0 { '−' } else { '+' };
    if !page.has("y′") {
        let ordered = || {
            vec![
                mantissa(page, "x", "e", 1, Role::U),
                mantissa(page, "y", "f", 1, Role::V).labelled(formula(&format!("{sign} y"))),
            ]
        };
        let mut rows = if page.has("s") { ordered() } else { operand_rows(page) };
        rows.extend(result_row(page, 0).map(|row| row.ruled(0..n + 1)));
        let is_chopping = matches!(step, FloatSumStep::Chopping(_));
        return with_neighbours(page, typed, is_chopping, Columns { height: 3, ..sheet(page, 1, n, rows) });
    }
    let still = |row: Row| Row {
        fresh: false,
        ..row.with(0..n + 1, |_, cell| (cell.look, cell.fresh) = (Look::Plain, false))
    };
    let y = mantissa(page, "y′", "e", 1, Role::V)
        .copied("y′", page.int("min(d, n)") as isize)
        .padded(n + 1, Cell::new(0, Role::Muted))
        .labelled(formula(&format!("{sign} y′")));
    let dropped = dropped(page);
    let z = if page.len("z") == 0 { Row::new("z", []) } else { page.row("z").from("y′", 0) }
        .labelled(formula("z"))
        .waiting(page.len("z")..n + 1);
    let z = z.looking(Look::Struck, 0..dropped).ruled(0..n + 2);
    let mut rows = vec![page.carries("c").shifted(0), still(mantissa(page, "x′", "e", 1, Role::U)), y, z];
    rows.extend(result_row(page, dropped));
    let (column, links) = match *step {
        FloatSumStep::Column { i, carry: 0, .. } => (Some(i), Vec::new()),
        FloatSumStep::Column { i, .. } => (Some(i), vec![Link::Hop(("c".into(), i))]),
        _ => (None, Vec::new()),
    };
    // The cut separates the guard digit from the mantissa.
    let sheet = Columns {
        cut: Some(1),
        banded: column.is_some(),
        links,
        height: 5,
        ..sheet(page, n + 2, column.unwrap_or(n), rows)
    };
    with_neighbours(page, typed, false, sheet)
}
