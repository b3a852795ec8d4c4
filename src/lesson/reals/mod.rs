//! Real numbers in floating point. The lessons call the chopped operands U and V, and the exact result R.

mod compare;
mod digits;
mod divide;
mod multiply;
mod sum;

pub use compare::FloatCompare;
pub use digits::RealDigits;
pub use divide::FloatDivide;
pub use multiply::FloatMultiply;
pub use sum::{FloatAdd, FloatSubtract};

use crate::algorithm::float::{self, Format};
use crate::lesson::notebook::prelude::*;
use crate::number::Float;
use crate::text::Math;
use crate::trace::Silent;

const U: Parameter = Parameter::u(Kind::Rational);
const V: Parameter = Parameter::v(Kind::Rational);
const PRECISION: Parameter = Parameter::count("precision", 1, 4096, 4);
const PARAMETERS: &[Parameter] = &[U, V, Parameter::BASE, PRECISION];

const CHOPPED: Claim =
    Claim::new("chopped", SINGER.equation("1.9.4"), "|U| = x·b^(e−n) ≤ |u|, |V| = y·b^(f−n) ≤ |v|");
const NORMAL: Claim = Claim::new("normal", SINGER.equation("1.9.5"), "b^(n−1) ≤ m < b^n");
const KEPT: Claim = Claim::new("kept", SINGER.equation("1.9.6"), "m·b^(g−n) ≤ |R| < (m + 1)·b^(g−n)");
const VANISHED: Claim = Claim::new("vanished", SINGER.equation("1.9.6"), "m = R = 0");
const ERROR: Claim = Claim::new("result", SINGER.equation("1.9.6"), "δ = |(w − R)/R| < b^(1−n)");
const ZERO: Claim = Claim::new("result", SINGER.equation("1.9.6"), "w = R = 0");

const CHOP: Cue = Cue::on("chop", "start", &["chop"], "idea")
    .claiming(&[CHOPPED])
    .opening(&["real-digits?u=u&precision=n"]);
const VANISH: Cue = Cue::on("vanish", "normalize", &["normalize"], "normalize").claiming(&[VANISHED]);
const DONE_ZERO: Cue =
    Cue::on("done", "done", &["return"], "error").when("R = 0").saying("done-zero").claiming(&[ZERO]);
const DONE: Cue =
    Cue::on("done", "done", &["return"], "error").letting(&[("δ", "|(w − R)/R|")]).claiming(&[ERROR]);

const fn normalizing(event: &'static str) -> Cue {
    Cue::on(event, "normalize", &["normalize"], "normalize").claiming(&[NORMAL, KEPT]).asking(
        "ask-normalize",
        &["m", "g"],
        &[NORMAL, KEPT],
    )
}

fn format(form: &Form) -> Format {
    Format { base: form.base, n: form.count("precision") as usize }
}

/// Chopping divides, and so does reducing the exact result.
fn work(form: &Form) -> f64 {
    let (n, length) = (f64::from(form.count("precision")), form.length("u") + form.length("v"));
    10.0 * (n + 30.0) * (n + length) + (length * form.base.bits() / 32.0).powi(2)
}

/// The operands as the machine holds them. Chopping them is no part of the operation's cost.
fn operands(form: &Form, rec: &mut impl Recorder<Note>) -> (Float, Float) {
    let [u, v] = ["u", "v"].map(|name| float::chop(form.rational(name), format(form), &mut Silent));
    let n = format(form).n;
    rec.step(|| {
        note!(
            "chop",
            U = u.value(n),
            V = v.value(n),
            x = u.mantissa,
            e = u.exponent,
            y = v.mantissa,
            f = v.exponent
        )
    });
    (u, v)
}

fn done(w: &Float, form: &Form) -> Note {
    note!("done", w = w.value(format(form).n))
}

/// `exact` is the result in terms of the chopped operands, which claims get by their own arithmetic.
fn given(form: &Form, scope: Scope, exact: &str) -> Scope {
    let scope = scope
        .with_points()
        .set("n", form.count("precision"))
        .define("U", "chop(u, n)")
        .define("V", "chop(v, n)");
    scope.define("R", exact).digits("z", &[])
}

/// A mantissa after its point, with its exponent beside it.
fn mantissa(page: &Page, name: &'static str, exponent: &str, sign: i64, role: Role) -> Row {
    let row = page.row(name).padded(page.at("n"), Cell::new(0, role));
    let length = row.cells.len();
    let row = row.with(0..length, |_, cell| cell.role = role).prefixed(formula(if sign < 0 {
        "−0."
    } else {
        "0."
    }));
    row.noted(scale(page, exponent))
}

fn scale(page: &Page, exponent: &str) -> Math {
    let base = if page.scope.base.get() > 1000 { formula("b") } else { page.scope.show("b") };
    filled("× #^#", &[base, page.scope.show(&format!("={exponent}"))])
}

/// A mantissa means nothing without the exponent beside it.
fn sheet(page: &Page, width: usize, focus: usize, rows: Vec<Row>) -> Columns {
    Columns { needs_notes: true, ..page.columns(width, focus, rows) }
}

fn typed(page: &Page, name: &'static str) -> Row {
    Row::new(name, [Cell::of(page.scope.show(name), formula(name).role())]).labelled(formula(name))
}

/// The operands before any work is done, or as typed.
fn operand_rows(page: &Page) -> Vec<Row> {
    match page.has("x") {
        true => vec![
            mantissa(page, "x", "e", page.int("sgn(U)"), Role::U),
            mantissa(page, "y", "f", page.int("sgn(V)"), Role::V),
        ],
        false => vec![typed(page, "u"), typed(page, "v")],
    }
}

/// The result's mantissa, under the digits of the accumulator that it keeps.
fn result_row(page: &Page, shift: usize) -> Option<Row> {
    let row = page.has("m").then(|| mantissa(page, "m", "g", page.int("σ"), Role::Result).shifted(shift))?;
    Some(if page.is("done") {
        row.all(Look::Finished)
    } else {
        row.from("z", (page.int("l − n").min(0)) as isize)
    })
}

/// `sheet`, and at the end the exact value between the two floats next to it.
fn with_neighbours(page: &Page, sheet: Columns, exact: &str, unit: &str) -> Figure {
    let sheet = Figure::new("sheet", sheet);
    if !page.is("done") || page.int("sgn(w)") == 0 && page.int(&format!("sgn({exact})")) == 0 {
        return sheet;
    }
    let at = page.real(&format!("(|{exact}| − |w|)/{unit}"));
    let ticks =
        [(0.0, "label-result"), (at.signum(), "label-next")].map(|(at, id)| (at, page.say(id))).into();
    let mut plot = Plot::new(
        Axis { ticks, ..Axis::bare(at.signum().min(0.0) - 0.25, at.signum().max(0.0) + 0.25) },
        Axis::bare(0.0, 1.0),
        100.0,
    );
    plot.mark("cut", Plotted::Arrow((at, 0.3), (0.0, 0.3)), Role::Active);
    plot.point("w", (0.0, 0.0), Rich::default(), Role::Result, false);
    plot.point(exact, (at, 0.3), page.say("label-exact"), Role::Plain, false);
    sheet.above(0.72, Figure::new("neighbours", plot))
}
