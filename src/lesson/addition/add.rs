use super::sheet::{Page, Sheet, Stroke};
use crate::algorithm::add::{self, DROP_CARRY, Event};
use crate::claim::{Claim, SINGER};
use crate::figure::Figure;
use crate::lesson::{About, Breakage, Cost, Example, Explanation, Legacy, Outputs, Place, Posed, Question};
use crate::number::{Base, Natural};
use crate::request::{Form, Parameter, Refusal};
use crate::text::{Role, Words, say};
use crate::trace::{Event as _, Machine, Moment, Noted, Recorder, Witness, witnessed};

const COLUMN: Claim = Claim::new("column", SINGER.equation("1.2.6"), "c_i·b + w_i = u_i + v_i + c_(i−1)");
const PREFIX: Claim =
    Claim::new("prefix", SINGER.equation("1.2.3"), "c_i·b^(i+1) + w_(i…0) = u_(i…0) + v_(i…0)");
const CARRY: Claim = Claim::new("carry", SINGER.equation("1.2.9"), "0 ≤ c_i ≤ 1");
const TOTAL: Claim = Claim::new("total", SINGER.equation("1.2.10"), "0 ≤ t ≤ 2·b − 1");
const DIGIT: Claim = Claim::new("digit", SINGER.equation("1.2.5"), "0 ≤ w_i < b");
const BEYOND_V: [Claim; 3] = [
    Claim::new("ripple", SINGER.proposition("1.2.3"), "c_(i−1) = 1, u_i = b − 1 ⇒ w_i = 0, c_i = 1"),
    Claim::new("absorb", SINGER.proposition("1.2.3"), "c_(i−1) = 1, u_i < b − 1 ⇒ w_i = u_i + 1, c_i = 0"),
    Claim::new("unchanged", SINGER.proposition("1.2.3"), "c_(i−1) = 0 ⇒ w_i = u_i, c_i = 0"),
];
const COPY: Claim = Claim::new("copy", SINGER.proposition("1.2.3"), "c_(i−1) = 0, w_(n…i) = u_(n…i)");
const RESULT: Claim = Claim::new("result", SINGER.proposition("1.2.1"), "w = u + v");

pub struct Add {
    base: Base,
    u: Natural,
    v: Natural,
    short_carry: bool,
}

impl Add {
    fn page<'a>(&'a self, sheet: &'a Sheet) -> Page<'a> {
        let (u, v) = if sheet.swapped { (&self.v, &self.u) } else { (&self.u, &self.v) };
        Page { base: self.base, u, sign: '+', v, sheet }
    }
}

impl Machine for Add {
    type Event = Event;
    type State = Sheet;

    fn apply(&self, sheet: &mut Sheet, event: &Event) {
        match event {
            Event::Start => {}
            Event::Swap => sheet.swapped = true,
            Event::Column { digit, carry, .. } | Event::Ripple { digit, carry, .. } => {
                sheet.write(*digit, *carry)
            }
            Event::Copy { digits, .. } => sheet.copy(digits, digits.len()),
            Event::LastCarry { digit } => sheet.w.push(*digit),
            Event::Done { w } => sheet.w = w.to_vec(),
        }
    }
}

impl Posed for Add {
    const ABOUT: About = About {
        id: "add",
        chapter: "addition",
        source: SINGER.section("1.2"),
        known_as: "NADD 1.2.2 1.2.3 1.2.4",
        code: "",
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["plain", "short-carry"]),
        ],
        events: &["swap", "column", "carry", "ripple", "absorb", "copy", "last-carry"],
        notable: &["carry", "ripple", "last-carry"],
        examples: &[
            Example("typical", "u=47386&v=5847"),
            Example("nines", "u=99999&v=1"),
            Example("short", "u=58&v=3129967&variant=short-carry"),
            Example("binary", "u=0b1011011&v=0b110110&base=2"),
        ],
        faults: &[Breakage { fault: DROP_CARRY, example: "u=758&v=467" }],
        claims: &[COLUMN, PREFIX, CARRY, TOTAL, BEYOND_V[0], BEYOND_V[1], BEYOND_V[2], COPY, RESULT],
        proof: &["idea", "column", "bound", "beyond", "end"],
        poster: 3,
    };

    fn work(form: &Form) -> f64 {
        form.length("u") + form.length("v")
    }

    fn new(form: &Form) -> Result<Self, Refusal> {
        Ok(Self {
            base: form.base,
            u: form.natural("u").clone(),
            v: form.natural("v").clone(),
            short_carry: form.variant() != "plain",
        })
    }
}

impl Add {
    fn run(&self, rec: &mut impl Recorder<Event>) -> Event {
        let algorithm = if self.short_carry { add::short_carry } else { add::plain };
        Event::Done { w: algorithm(&self.u, &self.v, self.base, rec) }
    }
}

impl Legacy for Add {
    const START: Event = Event::Start;

    fn perform(&self, witness: Witness) -> Event {
        witnessed!(witness, |rec| self.run(rec))
    }

    fn results(last: &Event) -> Outputs {
        if let Event::Done { w } = last { vec![("w", w.datum())] } else { Vec::new() }
    }

    fn code(&self) -> &'static str {
        if self.short_carry {
            "swap over-v >total >compare while-carry >ripple copy last return"
        } else {
            "swap over-u >total >divide last return"
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(if self.short_carry {
            Cost::proved(SINGER.equation("1.2.15"), "T ≤ 3·ℓ(v) + 1")
        } else {
            Cost::proved(SINGER.algorithm("1.2.2"), "T = 3·ℓ(u) + ℓ(v)")
        })
    }

    fn place(&self, now: &Moment<Self>) -> Place {
        match now.event {
            Event::Start | Event::Swap => Place::new(0, "start"),
            Event::Column { i, .. } if *i < self.page(now.state).v.len() => Place::new(1, "both"),
            Event::Column { .. } | Event::Ripple { .. } | Event::Copy { .. } => Place::new(1, "beyond"),
            Event::LastCarry { .. } | Event::Done { .. } => Place::new(0, "done"),
        }
    }

    fn question(&self, now: &Moment<Self>) -> Option<Question> {
        let asks = matches!(now.event, Event::Column { .. } | Event::Ripple { .. });
        asks.then_some(Question::values("ask-column", &["w_i", "c_i"], &[DIGIT, COLUMN]))
    }

    fn explain(&self, now: &Moment<Self>) -> Explanation {
        let (page, name) = (self.page(now.state), now.event.name());
        let scope = page.scope();
        match *now.event {
            Event::Start | Event::Swap => {
                Explanation::new(page.about_operands(name), scope).at(&["swap"]).by("idea")
            }
            Event::Column { i, t, carry, .. } => {
                let step = Explanation::new(page.about_column(name, i), scope.set("i", i).set("t", t));
                let step = step.at(if self.short_carry {
                    &["over-v", "total", "compare"]
                } else {
                    &["over-u", "total", "divide"]
                });
                match page.case_beyond_v(i) {
                    Some(case) => step.by("beyond").claiming(&[BEYOND_V[case], COLUMN, PREFIX]),
                    None => step
                        .by(if carry == 0 { "column" } else { "bound" })
                        .claiming(&[COLUMN, PREFIX, TOTAL, CARRY]),
                }
            }
            Event::Ripple { i, .. } => Explanation::new(page.about_column(name, i), scope.set("i", i))
                .at(&["while-carry", "ripple"])
                .by("beyond")
                .claiming(&[BEYOND_V[page.case_beyond_v(i).unwrap_or(2)], PREFIX]),
            Event::Copy { i, ref digits } => {
                let narration = say!(name, count = digits.len(), digits = Role::U.numeral(digits, self.base));
                let scope = scope.set("i", i).set("n", page.u.len() - 1);
                Explanation::new(narration, scope).at(&["copy"]).by("beyond").claiming(&[COPY])
            }
            Event::LastCarry { digit } => Explanation::new(say!(name, carry = Role::Active.of(digit)), scope)
                .at(&["last"])
                .by("end")
                .claiming(&[RESULT]),
            Event::Done { ref w } => {
                let narration = page.about_operands(name).with("w", Role::Result.numeral(w, self.base));
                Explanation::new(narration, scope).at(&["return"]).by("end").claiming(&[RESULT])
            }
        }
    }

    fn figure(&self, now: &Moment<Self>, _: &Words) -> Figure {
        let stroke = match *now.event {
            Event::Start | Event::Swap => Stroke::Nothing,
            Event::Column { i, .. } | Event::Ripple { i, .. } => Stroke::Column(i),
            Event::Copy { i, .. } => Stroke::CopyFrom(i),
            Event::LastCarry { .. } => Stroke::LastCarry,
            Event::Done { .. } => Stroke::Finish,
        };
        Figure::new("sheet", self.page(now.state).columns(stroke))
    }
}
