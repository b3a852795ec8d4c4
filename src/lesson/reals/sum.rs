use super::{
    CHOP, CHOPPED, DONE, DONE_ZERO, ERROR, KEPT, NORMAL, PARAMETERS, VANISH, VANISHED, ZERO, mantissa,
    normalizing,
};
use crate::algorithm::float::{self, NO_ALIGNMENT, NO_GUARD};
use crate::lesson::notebook::prelude::*;

const ORDERED: Claim = Claim::new("ordered", SINGER.algorithm("1.9.4"), "x·b^e ≥ y·b^f");
const NEGLIGIBLE: Claim = Claim::new("negligible", SINGER.algorithm("1.9.2"), "e − f ≥ n + 2, g = e");
const ALIGNED: Claim = Claim::new("aligned", SINGER.algorithm("1.9.1"), "y′ = ⌊y·b/b^(e−f)⌋");
const COLUMN: Claim =
    Claim::new("column", SINGER.algorithm("1.9.1"), "c_(i+1)·b + z_i = x′_i + s·y′_i + c_i");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.9.5"), "0 ≤ z_i < b");
const ACCUMULATED: Claim = Claim::new("accumulated", SINGER.algorithm("1.9.1"), "z = x′ + y′");

const fn aligning(event: &'static str) -> Cue {
    Cue::on(event, "align", &["align"], "align")
        .claiming(&[ALIGNED])
        .opening(&["shift-right?u=y·b&power=min(d, n + 1)"])
}

pub type FloatAdd = FloatSum<false>;
pub type FloatSubtract = FloatSum<true>;
pub struct FloatSum<const SUBTRACT: bool>;

const ADDITION: About = About {
    id: "float-add",
    chapter: "reals",
    source: SINGER.algorithm("1.9.1"),
    known_as: "ADD ADD1 1.9.4",
    code: "",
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
    ],
    proof: &["idea", "align", "guard", "normalize", "error"],
    poster: 7,
};

const SUBTRACTION: About = About {
    id: "float-subtract",
    source: SINGER.algorithm("1.9.2"),
    known_as: "SUB1 1.9.4",
    code: "",
    examples: &[
        Example("typical", "u=10.23&v=0.8467"),
        Example("cancellation", "u=1.000001&v=0.9997"),
        Example("borrow", "u=1&v=0.009999"),
        Example("absorption", "u=5000&v=0.0001"),
    ],
    faults: &[Breakage { fault: NO_GUARD, example: "u=1&v=0.9997" }],
    ..ADDITION
};

impl<const SUBTRACT: bool> Scripted for FloatSum<SUBTRACT> {
    const ABOUT: About = if SUBTRACT { SUBTRACTION } else { ADDITION };
    const CUES: &[Cue] = &[
        Cue::on("start", "start", &["chop"], "idea"),
        CHOP,
        Cue::on("order", "align", &["order"], "align")
            .claiming(&[ORDERED])
            .opening(&["float-compare?u=|U|&v=|V|&precision=n"]),
        Cue::on("zero", "align", &["negligible"], "align"),
        Cue::on("negligible", "align", &["negligible"], "guard").claiming(&[NEGLIGIBLE]),
        aligning("align"),
        aligning("absorb"),
        Cue::on("column", ">columns", &["column"], "guard").claiming(&[COLUMN]).asking(
            "ask-column",
            &["z_i", "c_(i+1)"],
            &[DIGIT, COLUMN],
        ),
        Cue::on("overflow", "columns", &["column"], "normalize").claiming(&[ACCUMULATED]),
        normalizing("normalize"),
        normalizing("cancellation"),
        VANISH,
        DONE_ZERO,
        DONE,
    ];

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn run(form: &Form, rec: &mut impl Recorder<Note>) -> Note {
        let (u, v) = super::operands(form, rec);
        super::done(&float::add(&u, &if SUBTRACT { v.negated() } else { v }, super::format(form), rec), form)
    }

    fn code(_: &str) -> &'static str {
        "chop order negligible align column normalize return"
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, if SUBTRACT { "U − V" } else { "U + V" })
    }

    fn figure(page: &Page) -> Figure {
        figure(page)
    }
}

fn figure(page: &Page) -> Figure {
    let (n, i) = (page.at("n"), page.at("i"));
    let sign = if page.int("s") < 0 { '−' } else { '+' };
    if !page.has("y′") {
        let ordered = || {
            vec![
                mantissa(page, "x", "e", 1, Role::U),
                mantissa(page, "y", "f", 1, Role::V).labelled(formula(&format!("{sign} y"))),
            ]
        };
        let mut rows = if page.has("s") { ordered() } else { super::operand_rows(page) };
        rows.extend(super::result_row(page, 0).map(|row| row.ruled(0..n + 1)));
        return super::with_neighbours(
            page,
            Columns { height: 3, ..super::sheet(page, 1, n, rows) },
            "R",
            "b^(g−n)",
        );
    }
    let still = |row: Row| Row {
        fresh: false,
        ..row.with(0..n + 1, |_, cell| (cell.look, cell.fresh) = (Look::Plain, false))
    };
    let y = mantissa(page, "y′", "e", 1, Role::V)
        .from("y′", page.int("min(d, n)") as isize)
        .padded(n + 1, Cell::new(0, Role::Muted))
        .labelled(formula(&format!("{sign} y′")));
    let dropped = page.at("l − n");
    let z = if page.len("z") == 0 { Row::new("z", []) } else { page.row("z").from("y′", 0) }
        .labelled(formula("z"))
        .waiting(page.len("z")..n + 1);
    let z = z.looking(Look::Struck, 0..dropped).ruled(0..n + 2);
    let mut rows = vec![page.carries("c").shifted(0), still(mantissa(page, "x′", "e", 1, Role::U)), y, z];
    rows.extend(super::result_row(page, dropped));
    let banded = page.is("column");
    let links =
        (banded && page.int("c_(i+1)") != 0).then(|| Link::Hop(("c".into(), i))).into_iter().collect();
    // The cut parts the guard digit from the mantissa.
    let sheet = Columns {
        cut: Some(1),
        banded,
        links,
        height: 5,
        ..super::sheet(page, n + 2, if banded { i } else { n }, rows)
    };
    super::with_neighbours(page, sheet, "R", "b^(g−n)")
}
