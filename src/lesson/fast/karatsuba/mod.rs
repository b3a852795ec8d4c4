mod explain;
mod figure;
mod state;

use crate::algorithm::multiply::CUTOFF;
use crate::algorithm::multiply::karatsuba::{self, Event, Products, WRONG_SHIFT};
use crate::claim::SINGER;
use crate::figure::Figure;
use crate::lesson::notebook::shared;
use crate::lesson::{About, Breakage, Cost, Example, Explanation, Legacy, Outputs, Place, Posed, Question};
use crate::number::Natural;
use crate::request::{Form, Parameter, Refusal};
use crate::text::Words;
use crate::trace::{MAX_STEPS, Moment, Noted, Recorder, Witness, witnessed};

pub struct Karatsuba {
    method: karatsuba::Karatsuba,
    u: Natural,
    v: Natural,
}

fn cutoff(form: &Form) -> usize {
    shared::cutoff(form, 1, CUTOFF)
}

impl Karatsuba {
    /// What each call of a split multiplies, in the order of calling.
    fn parts(&self) -> &'static [&'static str] {
        match self.method.products {
            Products::Three => &["high", "low", "sums"],
            Products::Four => &["high", "low", "low-high", "high-low"],
        }
    }
}

impl Posed for Karatsuba {
    const ABOUT: About = About {
        id: "karatsuba",
        chapter: "fast",
        source: SINGER.algorithm("1.6.1"),
        known_as: "NMULK0 1.6.1",
        code: "",
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["three", "four"]),
            Parameter::CUTOFF,
        ],
        events: &["split", "call", "grown-sum", "direct", "middle", "combine"],
        notable: &["grown-sum", "combine"],
        examples: &[
            Example("typical", "u=3122&v=1413"),
            Example("odd", "u=123&v=456"),
            Example("grown", "u=1234&v=5678"),
        ],
        faults: &[Breakage { fault: WRONG_SHIFT, example: "u=123&v=456" }],
        claims: explain::CLAIMS,
        proof: &["split", "calls", "middle", "combine", "cost"],
        poster: 31,
    };

    fn work(form: &Form) -> f64 {
        /// The additions and allocations of one call, in digit products.
        const PER_CALL: f64 = 250.0;
        let (u, v, cutoff) = (form.length("u"), form.length("v"), cutoff(form) as f64);
        let (long, short) = (u.max(v), u.min(v));
        if short <= cutoff {
            return long * short;
        }
        let exponent = if form.variant() == "three" { 3f64.log2() } else { 2.0 };
        long / short * (short / cutoff).powf(exponent) * (cutoff * (cutoff + 20.0) + PER_CALL)
    }

    fn new(form: &Form) -> Result<Self, Refusal> {
        shared::has_cutoff(form)?;
        let products = if form.variant() == "three" { Products::Three } else { Products::Four };
        let method = karatsuba::Karatsuba { base: form.base, products, cutoff: cutoff(form) };
        Ok(Self { method, u: form.natural("u").clone(), v: form.natural("v").clone() })
    }
}

impl Karatsuba {
    fn run(&self, rec: &mut impl Recorder<Event>) -> Event {
        Event::Done { w: self.method.multiply(&self.u, &self.v, rec) }
    }
}

impl Legacy for Karatsuba {
    const START: Event = Event::Start;

    fn perform(&self, witness: Witness) -> Event {
        witnessed!(witness, |rec| self.run(rec))
    }

    fn least_steps(&self) -> usize {
        self.method.steps(&self.u, &self.v, MAX_STEPS)
    }

    fn results(last: &Event) -> Outputs {
        if let Event::Done { w } = last { vec![("w", w.datum())] } else { Vec::new() }
    }

    fn code(&self) -> &'static str {
        match self.method.products {
            Products::Three => "direct split high low sums middle combine",
            Products::Four => "direct split high low low-high high-low middle-four combine",
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(match self.method.products {
            Products::Three => Cost::guide(SINGER.equation("1.6.7"), "M ≈ max(ℓ(u), ℓ(v))^1.585"),
            Products::Four => Cost::proved(SINGER.equation("1.6.5"), "M ≤ ℓ(u)·ℓ(v)"),
        })
    }

    fn place(&self, now: &Moment<Self>) -> Place {
        let stack = &now.state.stack;
        let phase = match now.event {
            _ if stack.len() > 1 => self.parts()[stack[0].children.len()],
            Event::Start | Event::Split { .. } | Event::Direct { .. } => "start",
            _ => "combine",
        };
        // A call and its return belong to the caller, so that stepping over goes from one to the other.
        let inside = matches!(now.event, Event::Split { .. } | Event::Middle { .. });
        Place::new(
            if matches!(now.event, Event::Start | Event::Done { .. }) {
                0
            } else {
                stack.len() - usize::from(!inside)
            },
            phase,
        )
    }

    fn question(&self, now: &Moment<Self>) -> Option<Question> {
        explain::question(self, now.event)
    }

    fn explain(&self, now: &Moment<Self>) -> Explanation {
        explain::step(self, now)
    }

    fn figure(&self, now: &Moment<Self>, words: &Words) -> Figure {
        figure::figure(self, now, words)
    }
}
