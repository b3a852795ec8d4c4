use super::neighbours;
use super::sheet::{operand_rows, power, sheet};
use super::{CHOP, CHOPPED, PARAMETERS, START};
use crate::algorithm::float::{self, ChopStep, FloatCompareStep, NO_FLIP};
use crate::lesson::prelude::*;

const SIGNS: Claim = Claim::line("signs", SINGER.algorithm("1.9.3"), "s = sgn(sgn(U) − sgn(V))");
const EXPONENTS: Claim =
    Claim::line("exponents", SINGER.algorithm("1.9.3").corrected(), "s = sgn(U)·sgn(e − f)");
const MANTISSAS: Claim = Claim::line("mantissas", SINGER.algorithm("1.9.3"), "s = sgn(U)·sgn(x − y)");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.9.3"), "sign = sgn(U − V)");
const DECIDED: Claim = Claim::invariant("goal", OURS, "sgn(R) = s");
const GOAL: Claim = Claim { formula: "R = U − V", ..DECIDED };
const SPLIT: Claim = Claim { formula: "sgn(R) = sgn(sgn(U)·x·b^e − sgn(V)·y·b^f)", ..DECIDED };
const BY_SIZE: Claim = Claim { formula: "sgn(R) = sgn(U)·sgn(x·b^e − y·b^f)", ..DECIDED };
const BY_MANTISSA: Claim = Claim { formula: "sgn(R) = sgn(U)·sgn(x − y)", ..DECIDED };

/// The comparison of one part, whose name is that of its line and its phase. The first claim is the hint.
fn comparing(part: &'static [&'static str; 1], claims: &'static [Claim; 2]) -> Cue {
    let question = Some(Question::values("ask", &["s"], &claims[..1]));
    Cue { phase: part[0], lines: part, claims, question, ..Cue::PLAIN }
}

pub struct FloatCompare;

impl Lesson for FloatCompare {
    type Step = FloatCompareStep;
    type Extra = ();

    const FORESEEN: &[&str] = &["R"];
    const ABOUT: About = About {
        id: "float-compare",
        chapter: "reals",
        source: SINGER.algorithm("1.9.3"),
        known_as: "COMP",
        code: concat!(include_str!("compare.code"), include_str!("split.code")),
        parameters: PARAMETERS,
        events: &["chop", "signs", "same-sign", "exponents", "same-exponent", "mantissas"],
        notable: &[],
        examples: &[
            Example("typical", "u=-27.18&v=-27.09"),
            Example("exponents", "u=-10&v=-1"),
            Example("equal", "u=1/3&v=0.33339"),
        ],
        faults: &[Breakage { fault: NO_FLIP, example: "u=-10&v=-1" }],
        claims: &[CHOPPED, SIGNS, EXPONENTS, MANTISSAS, RESULT, DECIDED],
        proof: concat!(include_str!("operands.proof"), include_str!("compare.proof")),
        poster: 4,
    };

    fn work(form: &Form) -> f64 {
        super::work(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["sign"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        let [u, v] = super::operands(form);
        rec.step(|| FloatCompareStep::Chopping(ChopStep::of(&u, &v, super::format(form))));
        results![float::compare(&u, &v, rec)]
    }

    fn cost(_: &Form) -> Cost {
        Cost::proved(OURS, "T = 0")
    }

    fn given(form: &Form, scope: Scope) -> Scope {
        super::given(form, scope, "U − V")
    }

    fn cue(now: &Now<Self>) -> Cue {
        match now.step {
            FloatCompareStep::Start => Cue { claims: &[GOAL], ..START },
            FloatCompareStep::Chopping(_) => Cue { claims: &[CHOPPED, SPLIT], ..CHOP },
            FloatCompareStep::Signs { s: 0 } => comparing(&["signs"], &[SIGNS, BY_SIZE]),
            FloatCompareStep::Signs { .. } => comparing(&["signs"], &[SIGNS, DECIDED]),
            FloatCompareStep::Exponents { s: 0 } => comparing(&["exponents"], &[EXPONENTS, BY_MANTISSA]),
            FloatCompareStep::Exponents { .. } => comparing(&["exponents"], &[EXPONENTS, DECIDED]),
            FloatCompareStep::Mantissas { .. } => {
                Cue { opens: &["compare?u=x&v=y"], ..comparing(&["mantissas"], &[MANTISSAS, DECIDED]) }
            }
            FloatCompareStep::Done => {
                Cue { phase: "done", lines: &["return"], claims: &[RESULT, DECIDED], ..Cue::PLAIN }
            }
        }
    }

    fn figure(page: &Page<Self>) -> Figure {
        let sheet = Figure::new("sheet", sheet(page, 1, page.at("n"), operand_rows(page)));
        if let FloatCompareStep::Start | FloatCompareStep::Chopping(_) = page.step {
            return sheet.above(0.36, neighbours::operands(page));
        }
        let rungs = page.rungs(|step| {
            !matches!(step, FloatCompareStep::Start | FloatCompareStep::Chopping(_) | FloatCompareStep::Done)
        });
        let look = |column: usize| {
            if column + 1 == rungs.len() {
                Look::Lit
            } else if column < rungs.len() {
                Look::Plain
            } else {
                Look::Faint
            }
        };
        let parts = |key, name, parts: [&str; 3]| {
            (
                key,
                [Entry::new(formula(name))]
                    .into_iter()
                    .chain((0..3).map(|column| Entry::new(page.show(parts[column])).looking(look(column))))
                    .collect(),
            )
        };
        let verdicts = rungs.iter().map(|rung| {
            let verdict =
                Entry::new(Rich::sum(Role::Active.of(["<", "=", ">"][rung.board.at("min(s + 1, 2)")])));
            if rung.is_now { verdict.written() } else { verdict }
        });
        let rows = [
            parts(0, "U", ["=sgn(U)", "e", "x"]),
            parts(1, "V", ["=sgn(V)", "f", "y"]),
            (2, [Entry::muted(formula("U, V"))].into_iter().chain(verdicts).collect()),
        ];
        let headings = [Rich::default()]
            .into_iter()
            .chain(["phase-signs", "phase-exponents", "phase-mantissas"].map(|id| page.say(id)))
            .collect();
        let parts = Figure::new("parts", Table { headings, stub: 1, rule: Some(2), ..Table::new("", rows) });
        sheet.beside(0.46, parts).above(0.5, Figure::titled("line", page.say("title-line"), line(page)))
    }
}

/// The sign gives a float its side of zero, the exponent a stretch of that side, and the mantissa a place
/// in the stretch. Each stretch is drawn equally long.
fn line(page: &Board) -> Plot {
    let operands = [("U", "x", "e", "f", Side::Above), ("V", "y", "f", "e", Side::Below)];
    let sign = |name: &str| page.real(&format!("sgn({name})"));
    let is_two_sided = sign("U") * sign("V") < 0.0;
    let reach = if sign("U") * sign("V") > 0.0 && page.int("e − f") != 0 { 2.9 } else { 1.6 };
    let (low, high) = match sign("U") + sign("V") {
        sum if sum > 0.0 => (-0.2, reach),
        sum if sum < 0.0 => (-reach, 0.2),
        _ => (-reach, reach),
    };
    let mut plot = Plot::new(Axis::bare(low, high), Axis::bare(-1.0, 1.0), 140.0);
    plot.segment("axis", [(low, 0.0), (high, 0.0)], Stroke::Dashed, Role::Muted);
    plot.segment("zero", [(0.0, -0.16), (0.0, 0.16)], Stroke::Rule, Role::Plain);
    plot.label("zero", (0.0, -0.1), page.show("0"), Side::Below, Role::Plain);
    for (name, mantissa, exponent, other, side) in operands {
        let (role, sign) = (formula(name).role(), sign(name));
        let is_outer = !is_two_sided && reach > 2.0 && page.int(&format!("{exponent} − {other}")) > 0;
        let gap = if page.int("|e − f|") > 1 { 0.3 } else { 0.0 };
        let start = 0.4 + if is_outer { 1.0 + gap } else { 0.0 };
        let x = sign * (start + page.real(&format!("({mantissa} − b^(n−1))/(b^n − b^(n−1))")));
        let up = if name == "U" { 1.0 } else { -1.0 };
        if sign != 0.0 {
            let ends = [(sign * start, 0.0), (sign * (start + 1.0), 0.13 * up)];
            plot.mark(format!("{name} stretch"), Plotted::Area(ends[0], ends[1]), role).look(Look::Tinted);
            for (end, less) in [(0, " − 1"), (1, "")] {
                let power =
                    filled(if sign < 0.0 { "−#" } else { "#" }, &[power(page, &format!("{exponent}{less}"))]);
                plot.label(format!("{name} {end}"), (ends[end].0, 0.1 * up), power.into(), side, Role::Muted);
            }
        }
        plot.mark(name, Plotted::Arrow((x, 0.62 * up), (x, 0.0)), role);
        plot.label(name, (x, 0.58 * up), page.equation(name), side, role);
    }
    plot
}
