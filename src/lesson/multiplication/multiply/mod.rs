mod explain;
mod figure;

use crate::algorithm::multiply::schoolbook::{self, Event, SMALL_WORD};
use crate::claim::{IVANOVIC, SINGER};
use crate::figure::Figure;
use crate::lesson::{About, Breakage, Cost, Example, Explanation, Legacy, Outputs, Place, Posed, Question};
use crate::number::{Base, Digit, Digits, Natural};
use crate::request::{Form, Parameter, Refusal};
use crate::text::Words;
use crate::trace::{Machine, Moment, Noted, Recorder, Witness, witnessed};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Order {
    Rows,
    Horner,
    Columns,
    CarryLast,
}

pub struct Multiply {
    base: Base,
    u: Natural,
    v: Natural,
    order: Order,
}

#[derive(Clone, Default)]
pub struct State {
    w: Vec<Digit>,
    /// w as the current row found it.
    before: Rc<Vec<Digit>>,
    /// The carries of the current row, or else out of each column.
    carries: Vec<u128>,
    /// Horner's row u·vⱼ.
    p: Natural,
    /// The sums gathered in the columns, and what the last one to grow held before.
    z: Vec<u128>,
    z_before: u128,
}

impl Machine for Multiply {
    type Event = Event;
    type State = State;

    fn apply(&self, state: &mut State, event: &Event) {
        match *event {
            Event::Start => {}
            Event::Row { j } if self.order == Order::Rows => {
                state.before = Rc::new(state.w.clone());
                state.w.resize(self.u.len() + j, 0);
                state.carries.clear();
            }
            Event::Row { .. } => {}
            Event::Product { i, j, digit, carry, .. } => {
                state.w[i + j] = digit;
                state.carries.push(carry.into());
            }
            Event::RowEnd { digit, .. } => state.w.push(digit),
            Event::Shift { .. } => {
                state.w = state.w.shifted(1).to_vec();
                state.before = Rc::new(state.w.clone());
            }
            Event::Partial { ref p, .. } => state.p = p.clone(),
            Event::Gather { i, j, sum } => {
                state.z.resize(state.z.len().max(i + j + 1), 0);
                state.z_before = std::mem::replace(&mut state.z[i + j], sum);
            }
            Event::Settle { digit, carry, .. } => {
                state.w.push(digit);
                state.carries.push(carry);
                // Here the next column starts from the carry.
                if self.order == Order::Columns && state.w.len() < self.u.len() + self.v.len() {
                    state.z.push(carry);
                }
            }
            Event::Sum { ref w, .. } | Event::Done { ref w } => state.w = w.to_vec(),
        }
    }
}

impl Posed for Multiply {
    const ABOUT: About = About {
        id: "multiply",
        chapter: "multiplication",
        source: SINGER.section("1.4"),
        known_as: "NMUL NMULO 1.4.6 1.4.7",
        code: "",
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["rows", "horner", "columns", "carry-last"]),
        ],
        events: &["row", "product", "carry", "row-end", "shift", "partial", "sum", "gather", "settle"],
        notable: &["row-end", "sum", "settle"],
        examples: &[
            Example("typical", "u=1234&v=567"),
            Example("nines", "u=999&v=999"),
            Example("polynomial", "u=123&v=456&variant=carry-last"),
            Example("words", "u=2^40+12345678&v=4000000000&base=65536"),
        ],
        faults: &[Breakage { fault: SMALL_WORD, example: "u=4789&v=96" }],
        claims: explain::CLAIMS,
        proof: &["idea", "digit", "row", "word", "horner", "columns", "end"],
        poster: 10,
    };

    fn work(form: &Form) -> f64 {
        form.length("u") * form.length("v") * if form.variant() == "horner" { 3.0 } else { 1.0 }
    }

    fn new(form: &Form) -> Result<Self, Refusal> {
        let order = match form.variant() {
            "rows" => Order::Rows,
            "horner" => Order::Horner,
            "columns" => Order::Columns,
            _ => Order::CarryLast,
        };
        Ok(Self { base: form.base, u: form.natural("u").clone(), v: form.natural("v").clone(), order })
    }
}

impl Multiply {
    fn run(&self, rec: &mut impl Recorder<Event>) -> Event {
        let algorithm = match self.order {
            Order::Rows => schoolbook::rows,
            Order::Horner => schoolbook::horner,
            Order::Columns => schoolbook::columns,
            Order::CarryLast => schoolbook::carry_last,
        };
        Event::Done { w: algorithm(&self.u, &self.v, self.base, rec) }
    }
}

impl Legacy for Multiply {
    const START: Event = Event::Start;

    fn perform(&self, witness: Witness) -> Event {
        witnessed!(witness, |rec| self.run(rec))
    }

    fn least_steps(&self) -> usize {
        if self.order == Order::Horner { 0 } else { self.u.len() * self.v.len() }
    }

    fn results(last: &Event) -> Outputs {
        if let Event::Done { w } = last { vec![("w", w.datum())] } else { Vec::new() }
    }

    fn code(&self) -> &'static str {
        match self.order {
            Order::Rows => "begin rows >digits >>total >>split >row-end return",
            Order::Horner => "begin rows-down >shift >partial >sum return",
            Order::Columns => "begin columns >from-carry >gather >settle return",
            Order::CarryLast => "begin rows-z >gather-z columns >settle-z return",
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(match self.order {
            _ if self.u.is_empty() || self.v.is_empty() => Cost::guide(SINGER.section("1.4"), "T = 0"),
            Order::Rows => Cost::proved(SINGER.equation("1.4.29"), "T = 5·ℓ(u)·ℓ(v) + 2"),
            Order::Horner => Cost::proved(SINGER.algorithm("1.4.6"), "T ≤ ℓ(v)·(7·ℓ(u) + 5)"),
            Order::Columns => Cost::proved(SINGER.remark("1.4.6"), "M = ℓ(u)·ℓ(v)"),
            Order::CarryLast => Cost::proved(IVANOVIC.whole(), "M = ℓ(u)·ℓ(v)"),
        })
    }

    fn place(&self, now: &Moment<Self>) -> Place {
        let by_columns = self.order == Order::Columns;
        match *now.event {
            Event::Start => Place::new(0, "start"),
            Event::Gather { i, j, .. } if by_columns => Place::numbered(1, "column", i + j),
            Event::Settle { k, .. } if by_columns => Place::numbered(0, "column", k),
            Event::Row { j } | Event::RowEnd { j, .. } | Event::Shift { j } | Event::Sum { j, .. } => {
                Place::numbered(0, "row", j)
            }
            Event::Product { j, .. } | Event::Partial { j, .. } | Event::Gather { j, .. } => {
                Place::numbered(1, "row", j)
            }
            Event::Settle { .. } => Place::new(0, "carries"),
            Event::Done { .. } => Place::new(0, "done"),
        }
    }

    fn question(&self, now: &Moment<Self>) -> Option<Question> {
        explain::question(now.event)
    }

    fn explain(&self, now: &Moment<Self>) -> Explanation {
        explain::step(self, now)
    }

    fn figure(&self, now: &Moment<Self>, words: &Words) -> Figure {
        Figure::new("grid", figure::columns(self, now, words))
    }
}
