use super::sheet::{Page, Sheet, Stroke};
use crate::algorithm::subtract::{self, Event, STOP_AT_ZERO};
use crate::claim::{Claim, SINGER};
use crate::figure::Figure;
use crate::lesson::{About, Breakage, Cost, Example, Explanation, Legacy, Outputs, Place, Posed, Question};
use crate::number::{Base, Natural};
use crate::request::{Form, Parameter, Refusal};
use crate::text::{Role, Words, say};
use crate::trace::{Event as _, Machine, Moment, Noted, Recorder, Witness, witnessed};

const COLUMN: Claim = Claim::new("column", SINGER.equation("1.3.2"), "c_i·b + w_i = u_i − v_i + c_(i−1)");
const PREFIX: Claim =
    Claim::new("prefix", SINGER.equation("1.3.3"), "c_i·b^(i+1) + w_(i…0) = u_(i…0) − v_(i…0)");
const CARRY: Claim = Claim::new("carry", SINGER.equation("1.3.6"), "−1 ≤ c_i ≤ 0");
const TOTAL: Claim = Claim::new("total", SINGER.equation("1.3.7"), "−b ≤ t ≤ b − 1");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.3.2"), "0 ≤ w_i < b");
const BEYOND_V: [Claim; 3] = [
    Claim::new("ripple", SINGER.proposition("1.3.2"), "c_(i−1) = −1, u_i = 0 ⇒ w_i = b − 1, c_i = −1"),
    Claim::new("absorb", SINGER.proposition("1.3.2"), "c_(i−1) = −1, u_i > 0 ⇒ w_i = u_i − 1, c_i = 0"),
    Claim::new("unchanged", SINGER.proposition("1.3.2"), "c_(i−1) = 0 ⇒ w_i = u_i, c_i = 0"),
];
const COPY: Claim = Claim::new("copy", SINGER.proposition("1.3.2"), "c_(i−1) = 0, w_(n…i) = u_(n…i)");
const LENGTH: Claim = Claim::new("length", SINGER.algorithm("1.3.5"), "k = ℓ(u − v)");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.3.1"), "w = u − v");

#[derive(Clone, Copy, PartialEq, Eq)]
enum Variant {
    Plain,
    ShortCarry,
    NeededDigits,
}

pub struct Subtract {
    base: Base,
    u: Natural,
    v: Natural,
    variant: Variant,
}

impl Subtract {
    fn page<'a>(&'a self, sheet: &'a Sheet) -> Page<'a> {
        Page { base: self.base, u: &self.u, sign: '−', v: &self.v, sheet }
    }
}

impl Machine for Subtract {
    type Event = Event;
    type State = Sheet;

    fn apply(&self, sheet: &mut Sheet, event: &Event) {
        match event {
            Event::Start => {}
            Event::Degree { length } | Event::Trim { i: length } => sheet.length = Some(*length),
            Event::Column { digit, carry, .. } | Event::Ripple { digit, carry, .. } => {
                sheet.write(*digit, *carry)
            }
            Event::Copy { count, digits, .. } => sheet.copy(digits, *count),
            Event::Done { w } => sheet.w = w.to_vec(),
        }
    }
}

impl Posed for Subtract {
    const ABOUT: About = About {
        id: "subtract",
        chapter: "addition",
        source: SINGER.section("1.3"),
        known_as: "NSUB NSUBM 1.3.2 1.3.3",
        code: "",
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["plain", "short-carry", "needed-digits"]),
        ],
        events: &["degree", "column", "borrow", "ripple", "absorb", "copy", "trim"],
        notable: &["borrow", "ripple"],
        examples: &[
            Example("typical", "u=52314&v=4867"),
            Example("zeros", "u=730002&v=7&variant=short-carry"),
            Example("cancel", "u=41003&v=40987"),
            Example("needed", "u=41003&v=40987&variant=needed-digits"),
        ],
        faults: &[Breakage { fault: STOP_AT_ZERO, example: "u=5003&v=7" }],
        claims: &[COLUMN, PREFIX, CARRY, TOTAL, BEYOND_V[0], BEYOND_V[1], BEYOND_V[2], COPY, LENGTH, RESULT],
        proof: &["idea", "column", "bound", "beyond", "length", "end"],
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        form.length("u")
    }

    fn new(form: &Form) -> Result<Self, Refusal> {
        super::in_order(form)?;
        let variant = match form.variant() {
            "plain" => Variant::Plain,
            "short-carry" => Variant::ShortCarry,
            _ => Variant::NeededDigits,
        };
        Ok(Self { base: form.base, u: form.natural("u").clone(), v: form.natural("v").clone(), variant })
    }
}

impl Subtract {
    fn run(&self, rec: &mut impl Recorder<Event>) -> Event {
        let algorithm = match self.variant {
            Variant::Plain => subtract::plain,
            Variant::ShortCarry => subtract::short_carry,
            Variant::NeededDigits => subtract::needed_digits,
        };
        Event::Done { w: algorithm(&self.u, &self.v, self.base, rec) }
    }
}

impl Legacy for Subtract {
    const START: Event = Event::Start;

    fn perform(&self, witness: Witness) -> Event {
        witnessed!(witness, |rec| self.run(rec))
    }

    fn results(last: &Event) -> Outputs {
        if let Event::Done { w } = last { vec![("w", w.datum())] } else { Vec::new() }
    }

    fn code(&self) -> &'static str {
        match self.variant {
            Variant::Plain => "begin over-u >total >divide trim return",
            Variant::ShortCarry => "begin over-v >total >compare while-carry >ripple copy trim return",
            Variant::NeededDigits => {
                "begin degree over-needed >total >compare while-needed >ripple copy-needed return"
            }
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(match self.variant {
            Variant::Plain => Cost::proved(SINGER.algorithm("1.3.2"), "T = 3·ℓ(u) + ℓ(v)"),
            Variant::ShortCarry => Cost::proved(SINGER.equation("1.3.11"), "T ≤ 3·ℓ(v) + 1"),
            Variant::NeededDigits => Cost::proved(SINGER.equation("1.3.44"), "T ≤ 3·min(ℓ(v), ℓ(w)) + 2"),
        })
    }

    fn place(&self, now: &Moment<Self>) -> Place {
        match now.event {
            Event::Start | Event::Degree { .. } => Place::new(0, "start"),
            Event::Column { i, .. } if *i < self.v.len() => Place::new(1, "both"),
            Event::Column { .. } | Event::Ripple { .. } | Event::Copy { .. } => Place::new(1, "beyond"),
            Event::Trim { .. } => Place::new(0, "trim"),
            Event::Done { .. } => Place::new(0, "done"),
        }
    }

    fn question(&self, now: &Moment<Self>) -> Option<Question> {
        let asks = matches!(now.event, Event::Column { .. } | Event::Ripple { .. });
        asks.then_some(Question::values("ask-column", &["w_i", "c_i"], &[DIGIT, COLUMN]))
    }

    fn explain(&self, now: &Moment<Self>) -> Explanation {
        let (page, name) = (self.page(now.state), now.event.name());
        let (scope, needed) = (page.scope(), self.variant == Variant::NeededDigits);
        match *now.event {
            Event::Start => Explanation::new(page.about_operands(name), scope).at(&["begin"]).by("idea"),
            Event::Degree { length } => {
                Explanation::new(say!(name, length, of = self.u.len()), scope.set("k", length))
                    .at(&["degree"])
                    .by("length")
                    .claiming(&[LENGTH])
                    .opening(&["difference-degree?u=u&v=v"])
            }
            Event::Column { i, t, carry, .. } => {
                // By the sign of t, since a fault can lose the borrow.
                let narration = page.about_column(if t < 0 { "borrow" } else { "column" }, i);
                let step =
                    Explanation::new(narration, scope.set("i", i).set("t", t)).at(match self.variant {
                        Variant::Plain => &["over-u", "total", "divide"],
                        Variant::ShortCarry => &["over-v", "total", "compare"],
                        Variant::NeededDigits => &["over-needed", "total", "compare"],
                    });
                match page.case_beyond_v(i) {
                    Some(case) => step.by("beyond").claiming(&[BEYOND_V[case], COLUMN, PREFIX]),
                    None => step
                        .by(if carry == 0 { "column" } else { "bound" })
                        .claiming(&[COLUMN, PREFIX, TOTAL, CARRY]),
                }
            }
            Event::Ripple { i, .. } => {
                let case = page.case_beyond_v(i).unwrap_or(2);
                Explanation::new(
                    page.about_column(if case == 0 { "ripple" } else { "absorb" }, i),
                    scope.set("i", i),
                )
                .at(if needed { &["while-needed", "ripple"] } else { &["while-carry", "ripple"] })
                .by("beyond")
                .claiming(&[BEYOND_V[case], PREFIX])
            }
            Event::Copy { i, count, ref digits } => {
                let narration = say!(name, count, digits = Role::U.numeral(digits, self.base));
                Explanation::new(narration, scope.set("i", i).set("n", i + count - 1))
                    .at(if needed { &["copy-needed"] } else { &["copy"] })
                    .by("beyond")
                    .claiming(&[COPY])
            }
            Event::Trim { i } => {
                Explanation::new(say!(name, i), scope).at(&["trim"]).by("length").claiming(&[RESULT])
            }
            Event::Done { ref w } => {
                let narration = page.about_operands(name).with("w", Role::Result.numeral(w, self.base));
                Explanation::new(narration, scope).at(&["return"]).by("end").claiming(&[RESULT])
            }
        }
    }

    fn figure(&self, now: &Moment<Self>, _: &Words) -> Figure {
        let stroke = match *now.event {
            Event::Start | Event::Degree { .. } | Event::Trim { .. } => Stroke::Nothing,
            Event::Column { i, .. } | Event::Ripple { i, .. } => Stroke::Column(i),
            Event::Copy { i, .. } => Stroke::CopyFrom(i),
            Event::Done { .. } => Stroke::Finish,
        };
        Figure::new("sheet", self.page(now.state).columns(stroke))
    }
}
