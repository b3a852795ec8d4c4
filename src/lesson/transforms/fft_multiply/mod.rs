mod explain;
mod figure;
mod state;

use crate::algorithm::multiply::fft::{self, Event, FEW_BITS, NO_PADDING};
use crate::claim::BRISKI;
use crate::figure::Figure;
use crate::lesson::{About, Breakage, Cost, Example, Explanation, Legacy, Outputs, Place, Posed, Question};
use crate::number::{Base, Natural, Precision};
use crate::request::{Code, Form, Parameter, Purpose, Refusal};
use crate::text::{Words, say};
use crate::trace::{Moment, Noted, Recorder, Silent, Witness, witnessed};

pub struct FftMultiply {
    base: Base,
    u: Natural,
    v: Natural,
    precision: Precision,
}

impl Posed for FftMultiply {
    const ABOUT: About = About {
        id: "fft-multiply",
        chapter: "transforms",
        source: BRISKI.section("4.1"),
        known_as: "FFT",
        code: "",
        parameters: &[Parameter::U, Parameter::V, Parameter::BASE, Parameter::count("bits", 4, 53, 53)],
        events: &["pad", "reorder", "butterfly", "pointwise", "round", "carry"],
        notable: &["reorder"],
        examples: &[
            Example("typical", "u=123&v=456"),
            Example("small", "u=47&v=86"),
            Example("nines", "u=99999999&v=99999999"),
            Example("coarse", "u=789&v=456&bits=10"),
        ],
        faults: &[
            Breakage { fault: NO_PADDING, example: "u=123&v=456" },
            Breakage { fault: FEW_BITS, example: "u=9876&v=6789" },
        ],
        claims: explain::CLAIMS,
        proof: &["idea", "pad", "butterfly", "pointwise", "round", "carry"],
        poster: 12,
    };

    fn work(form: &Form) -> f64 {
        let n = fft::length(form.length("u") as usize, form.length("v") as usize) as f64;
        8.0 * n * n.log2()
    }

    fn new(form: &Form) -> Result<Self, Refusal> {
        let (u, v, precision) =
            (form.natural("u").clone(), form.natural("v").clone(), Precision(form.count("bits")));
        if fft::error_bound(&u, &v, Precision::FULL) >= 0.5 {
            return Err(Code::Limit.of("base", say!("error-mantissa")));
        }
        // A trace may fall short, since its claims show where. A bare result has nothing to warn by.
        if form.purpose == Purpose::Run && fft::error_bound(&u, &v, precision) >= 0.5 {
            let [found, sure] = [precision, Precision::FULL]
                .map(|precision| fft::multiply(&u, &v, form.base, precision, &mut Silent));
            if found != sure {
                return Err(Code::Limit.of("bits", say!("error-few-bits", bits = precision.0 as usize)));
            }
        }
        Ok(Self { base: form.base, u, v, precision })
    }
}

impl FftMultiply {
    fn run(&self, rec: &mut impl Recorder<Event>) -> Event {
        Event::Done { w: fft::multiply(&self.u, &self.v, self.base, self.precision, rec) }
    }
}

impl Legacy for FftMultiply {
    const START: Event = Event::Start;

    fn perform(&self, witness: Witness) -> Event {
        witnessed!(witness, |rec| self.run(rec))
    }

    fn results(last: &Event) -> Outputs {
        if let Event::Done { w } = last { vec![("w", w.datum())] } else { Vec::new() }
    }

    fn code(&self) -> &'static str {
        "pad forward pointwise inverse round carry reorder >stages >>butterfly"
    }

    fn cost(&self) -> Option<Cost> {
        Some(match self.u.is_empty() || self.v.is_empty() {
            true => Cost::guide(BRISKI.section("4.1"), "M = 0"),
            false => Cost::proved(BRISKI.section("4.1"), "M = 6·n·lg(n) + 4·n"),
        })
    }

    fn place(&self, now: &Moment<Self>) -> Place {
        let transform = now.state.transform.name();
        match now.event {
            Event::Start | Event::Pad { .. } => Place::new(0, "start"),
            Event::Reorder => Place::new(0, transform),
            Event::Butterfly { .. } => Place::new(1, transform),
            Event::Pointwise { k, .. } => Place::new((*k).min(1), "pointwise"),
            Event::Round { k, .. } => Place::new((*k).min(1), "round"),
            Event::Carry { k, .. } => Place::new((*k).min(1), "carries"),
            Event::Done { .. } => Place::new(0, "carries"),
        }
    }

    fn question(&self, now: &Moment<Self>) -> Option<Question> {
        explain::question(now)
    }

    fn explain(&self, now: &Moment<Self>) -> Explanation {
        explain::step(self, now)
    }

    fn figure(&self, now: &Moment<Self>, words: &Words) -> Figure {
        figure::figure(self, now, words)
    }
}
