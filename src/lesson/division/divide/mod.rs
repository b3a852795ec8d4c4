mod explain;
mod figure;
mod state;
mod tableau;

use crate::algorithm::divide::{
    self, Estimate, Event, NO_ADD_BACK, NO_NORMALIZATION, RUNAWAY, WRONG_DIRECTION,
};
use crate::claim::SINGER;
use crate::figure::Figure;
use crate::lesson::{About, Breakage, Cost, Example, Explanation, Legacy, Outputs, Place, Posed, Question};
use crate::number::{Base, Natural};
use crate::request::{Form, Parameter, Refusal};
use crate::text::Words;
use crate::trace::{Moment, Noted, Recorder, Witness, witnessed};

pub struct Divide {
    base: Base,
    u: Natural,
    v: Natural,
    estimate: Estimate,
}

impl Posed for Divide {
    const ABOUT: About = About {
        id: "divide",
        chapter: "division",
        source: SINGER.section("1.5"),
        known_as: "NDIV NDIV0 1.5.2 1.5.7 1.5.8 1.5.9 1.5.10",
        code: "",
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["lower", "upper", "rounded", "knuth", "exact"]),
        ],
        events: &[
            "short",
            "normalize",
            "already-normal",
            "bring-down",
            "estimate",
            "search",
            "refine",
            "subtract",
            "correct",
            "add-back",
            "digit",
            "unnormalize",
        ],
        notable: &["refine", "correct", "add-back"],
        examples: &[
            Example("typical", "u=87413&v=318"),
            Example("twice", "u=217409&v=588&variant=upper"),
            Example("add-back", "u=4100&v=588&variant=knuth"),
            Example("capped", "u=550&v=56&variant=upper"),
        ],
        faults: &[
            Breakage { fault: NO_NORMALIZATION, example: "u=100&v=19&variant=upper" },
            Breakage { fault: NO_ADD_BACK, example: "u=4100&v=588&variant=knuth" },
            Breakage { fault: WRONG_DIRECTION, example: "u=4500&v=500" },
            Breakage { fault: RUNAWAY, example: "u=4100&v=588&variant=upper" },
        ],
        claims: explain::CLAIMS,
        proof: &["idea", "normalize", "estimate", "knuth", "correct", "end"],
        poster: 10,
    };

    fn work(form: &Form) -> f64 {
        let passes = if form.variant() == "exact" { form.base.bits() + 3.0 } else { 3.0 };
        (form.length("u") - form.length("v") + 1.0).max(0.0) * (form.length("v") + 30.0) * passes
    }

    fn new(form: &Form) -> Result<Self, Refusal> {
        super::has_divisor(form)?;
        let estimate = super::estimate(form);
        Ok(Self { base: form.base, u: form.natural("u").clone(), v: form.natural("v").clone(), estimate })
    }
}

impl Divide {
    fn run(&self, rec: &mut impl Recorder<Event>) -> Event {
        divide::long(&self.u, &self.v, self.base, self.estimate, rec)
            .map_or(Event::Stuck, |(q, r)| Event::Done { q, r })
    }
}

impl Legacy for Divide {
    const START: Event = Event::Start;

    fn perform(&self, witness: Witness) -> Event {
        witnessed!(witness, |rec| self.run(rec))
    }

    fn results(last: &Event) -> Outputs {
        if let Event::Done { q, r } = last { vec![("q", q.datum()), ("r", r.datum())] } else { Vec::new() }
    }

    fn code(&self) -> &'static str {
        match self.estimate {
            Estimate::Lower => "short normalize loop >lower >subtract >raise >digit return",
            Estimate::Upper => "short normalize loop >upper >subtract >add-back >digit return",
            Estimate::Rounded => "short normalize loop >rounded >subtract >add-back >raise >digit return",
            Estimate::Knuth => "short normalize loop >upper >refine >subtract >add-back >digit return",
            Estimate::Exact => "short loop >search >subtract >digit return-exact",
        }
    }

    /// The source's worst case leaves out the scaling of u, so it is no bound on our count.
    fn cost(&self) -> Option<Cost> {
        Some(match self.estimate {
            _ if self.u.len() < self.v.len() => Cost::guide(SINGER.algorithm("1.5.10"), "T = 0"),
            Estimate::Exact => {
                Cost::guide(SINGER.algorithm("1.5.2"), "M ≈ (ℓ(u) − ℓ(v) + 1)·ℓ(v)·(lg(b) + 1)")
            }
            _ => Cost::guide(SINGER.algorithm("1.5.10"), "T ≲ (ℓ(u) − ℓ(v) + 1)·(13·ℓ(v) + 5) + 8·ℓ(v) − 4"),
        })
    }

    fn place(&self, now: &Moment<Self>) -> Place {
        match now.event {
            Event::Start | Event::Short | Event::Normalize { .. } => Place::new(0, "start"),
            Event::Unnormalize { .. } | Event::Done { .. } | Event::Stuck => Place::new(0, "done"),
            Event::BringDown { .. } | Event::Digit { .. } => Place::numbered(0, "digit", now.state.i),
            _ => Place::numbered(1, "digit", now.state.i),
        }
    }

    fn question(&self, now: &Moment<Self>) -> Option<Question> {
        explain::question(self, now)
    }

    fn explain(&self, now: &Moment<Self>) -> Explanation {
        explain::step(self, now)
    }

    fn figure(&self, now: &Moment<Self>, words: &Words) -> Figure {
        Figure::new("tableau", tableau::columns(self, now, words))
            .beside(0.62, figure::aside(self, now, words))
    }
}
