//! Runs a program and writes down each statement. In a browser this happens in a worker.

use super::transcript::{Entry, Event, Legend, Mishap, Read, Variable, Write};
use super::{parsed, statement};
use crate::claim::{Expression, Quantity, Scope, Term, Value};
use crate::number::Base;
use crate::program::{Cause, Deed, Failure, Machine, Moment, Setup, Target, Watcher};
use crate::request::Refusal;
use crate::study::Job;
use crate::text::{Math, formula};
use crate::trace::{Counts, Field, Tape};
use dashu_int::IBig;
use dashu_int::ops::BitTest;
use std::cell::RefCell;
use std::collections::HashMap;

const MAX_STEPS: usize = 250_000;
/// The page writes a value out in decimal at every step that shows it.
const MAX_SHOWN_BYTES: usize = 1 << 16;
/// What a byte on the tape costs. The fuel so bounds the tape too.
const FUEL_PER_BYTE: f64 = 1.0;
/// Of a run that meets a limit, these show how it began.
const STEPS_KEPT: usize = 1000;

/// The steps of a job's program. A run that fails has its steps up to there; only a text that cannot
/// be read is refused.
pub fn transcribe(job: &Job) -> Result<Tape, Refusal> {
    let program = parsed(job)?;
    let setup = Setup { checks: true, ..job.setup() };
    let mut scribe = Scribe::new(job);
    let given = setup.operands.iter().chain(&setup.settings);
    let writes = given.map(|(name, value)| scribe.whole(&formula(name), value)).collect();
    // Even a short operand stands in the columns, under the other.
    scribe.legend.variables[..setup.operands.len()].iter_mut().for_each(|operand| operand.is_long = true);
    scribe.write(&Entry { line: program.first_line(), writes, ..Entry::default() }, Counts::default());
    let scribe = RefCell::new(scribe);
    let outcome = Machine::new(&program, setup, Some(&scribe)).run();
    let mut scribe = scribe.into_inner();
    match outcome {
        Ok((values, _)) => scribe.legend.results = job.results_of(values).texts(),
        Err(failure) => scribe.fail(&failure, job),
    }
    Ok(scribe.legend.after(scribe.tape))
}

struct Scribe {
    /// It says how numbers are written.
    style: Scope,
    tape: Vec<u8>,
    steps: usize,
    /// The length of the tape after [`STEPS_KEPT`] steps.
    kept: usize,
    counts: Counts,
    legend: Legend,
    procedures: Vec<String>,
    /// The procedure of each call under way, after the main program.
    stack: Vec<usize>,
    /// For each procedure, the indices of its variables in the legend.
    indices: Vec<HashMap<String, usize>>,
    /// An assignment as it read before it stored anything.
    pending: Entry,
}

impl Watcher for RefCell<Scribe> {
    fn see(&self, moment: &Moment) -> Result<(), Cause> {
        let scribe = &mut *self.borrow_mut();
        let Some(entry) = scribe.entry(moment) else { return Ok(()) };
        if scribe.steps == MAX_STEPS {
            return Err(Cause::LongTrace);
        } else if entry.writes.iter().any(|write| is_too_long(&write.value)) {
            return Err(Cause::LongValue);
        }
        let bytes = scribe.write(&entry, moment.counts);
        moment.spend(bytes as f64 * FUEL_PER_BYTE)
    }
}

fn is_too_long(value: &Value) -> bool {
    fn is_long(x: &Quantity) -> bool {
        match x {
            Quantity::List(entries) | Quantity::Polynomial(entries) => entries.iter().any(is_long),
            _ => x.weight() > MAX_SHOWN_BYTES,
        }
    }
    match value {
        Value::Scalar(x) => is_long(x),
        Value::List(entries) => entries.len() > MAX_SHOWN_BYTES || entries.iter().any(is_long),
        Value::Digits { .. } => value.weight() > MAX_SHOWN_BYTES,
    }
}

impl Scribe {
    fn new(job: &Job) -> Self {
        Self {
            style: job.code_style(),
            tape: Vec::new(),
            steps: 0,
            kept: 0,
            counts: Counts::default(),
            legend: Legend::default(),
            procedures: vec![String::new()],
            stack: vec![0],
            indices: vec![HashMap::new()],
            pending: Entry::default(),
        }
    }

    /// Gives the bytes that it took.
    fn write(&mut self, entry: &Entry, counts: Counts) -> usize {
        let before = self.tape.len();
        counts.since(self.counts).pack(&mut self.tape);
        entry.pack(&mut self.tape);
        if entry.event == Event::Violation {
            self.legend.first_violation.get_or_insert(self.steps);
        }
        (self.counts, self.steps) = (counts, self.steps + 1);
        if self.steps <= STEPS_KEPT {
            self.kept = self.tape.len();
        }
        self.tape.len() - before
    }

    fn fail(&mut self, failure: &Failure, job: &Job) {
        let (line, is_limit) = (failure.line, failure.cause.is_limit());
        self.legend.mishap = Some(Mishap { line, is_limit, text: job.words().plain(&failure.message()) });
        if is_limit && self.steps > STEPS_KEPT {
            self.tape.truncate(self.kept);
            self.legend.first_violation.take_if(|step| *step >= STEPS_KEPT);
        } else {
            let calls = self.stack.len() - 1;
            self.write(&Entry { event: Event::Stuck, line, calls, ..Entry::default() }, self.counts);
        }
    }

    /// The step that a moment is, if it is one.
    fn entry(&mut self, moment: &Moment) -> Option<Entry> {
        let (context, style) = (moment.context(), self.style.clone());
        let entry = |event, shown| Entry {
            event,
            line: moment.line,
            depth: moment.around.len(),
            calls: moment.calls,
            shown: Some(shown),
            ..Entry::default()
        };
        let value_of = |term: &Term| context.environment.get(&term.name);
        Some(match moment.deed {
            Deed::Else | Deed::Call => return None,
            Deed::Read { targets, places, formulas, values } => {
                let shown = statement::assignment(targets, places, formulas, values, context, &style);
                self.pending = Entry { reads: self.reads(formulas, moment), ..entry(Event::Assign, shown) };
                return None;
            }
            Deed::Assign(targets, places) => {
                let stored = targets.iter().zip(places);
                let writes =
                    stored.filter_map(|(target, place)| self.stored(target, place, moment)).collect();
                Entry { writes, ..std::mem::take(&mut self.pending) }
            }
            Deed::Test(condition, holds) => Entry {
                reads: self.reads(std::slice::from_ref(condition), moment),
                ..entry(
                    if holds { Event::TrueTest } else { Event::FalseTest },
                    condition.with_values(context, &style),
                )
            },
            Deed::Round(counter) => {
                let value = value_of(counter)?;
                let shown = statement::equation(counter.symbol.clone(), value, context, &style);
                Entry { writes: vec![self.whole(&counter.symbol, value)], ..entry(Event::Round, shown) }
            }
            Deed::NoRound(first, last) => {
                entry(Event::NoRound, statement::range(first, last, context, &style))
            }
            Deed::Enter(procedure, parameters) => {
                self.enter(&procedure.name);
                let values: Vec<_> = parameters.iter().filter_map(value_of).collect();
                let bound = parameters.iter().zip(&values);
                Entry {
                    writes: bound.map(|(parameter, value)| self.whole(&parameter.symbol, value)).collect(),
                    // It lies as deep as the line that calls, so that Over passes over the call.
                    depth: moment.around.len() - 2,
                    ..entry(Event::Call, statement::call(procedure, &values, context, &style))
                }
            }
            Deed::Return(formulas, values) => {
                let reads = self.reads(formulas, moment);
                self.stack.truncate(moment.calls.max(1));
                let event = if moment.calls == 0 { Event::Done } else { Event::Return };
                Entry { reads, ..entry(event, statement::outcome(formulas, values, context, &style)) }
            }
            Deed::Invariant { condition, holds, comparisons } => Entry {
                sides: statement::sides(comparisons, holds, context),
                ..entry(
                    if holds { Event::Invariant } else { Event::Violation },
                    condition.with_values(context, &style),
                )
            },
        })
    }

    fn enter(&mut self, name: &str) {
        let known = self.procedures.iter().position(|known| known == name);
        self.stack.push(known.unwrap_or(self.procedures.len()));
        if known.is_none() {
            self.procedures.push(name.to_owned());
            self.indices.push(HashMap::new());
        }
    }

    fn procedure(&self) -> usize {
        self.stack[self.stack.len() - 1]
    }

    fn whole(&mut self, symbol: &Math, value: &Value) -> Write {
        let (procedure, variables) = (self.procedure(), &mut self.legend.variables);
        let variable = *self.indices[procedure].entry(symbol.to_string()).or_insert_with(|| {
            variables.push(Variable {
                procedure,
                symbol: symbol.clone(),
                is_long: false,
                length: 0,
                is_list: false,
            });
            variables.len() - 1
        });
        measure(&mut variables[variable], value, self.style.shown_base());
        Write { variable, place: None, value: value.clone() }
    }

    fn stored(
        &mut self,
        target: &Expression,
        Target { name, path }: &Target,
        moment: &Moment,
    ) -> Option<Write> {
        let whole = moment.context().environment.get(name)?;
        let Some(place) = path.first() else { return Some(self.whole(&statement::name(target), whole)) };
        let (variable, place) = (*self.indices[self.procedure()].get(*name)?, usize::try_from(place).ok()?);
        measure(&mut self.legend.variables[variable], whole, self.style.shown_base());
        let value = match whole {
            Value::List(entries) => entries.get(place)?.clone().into(),
            // It is sent whole, to be refused.
            _ if is_too_long(whole) => whole.clone(),
            Value::Digits { digits, .. } => Value::Scalar(digits.get(place).map_or(0, |digit| *digit).into()),
            Value::Scalar(_) => return None,
        };
        Some(Write { variable, place: Some(place), value })
    }

    /// The digits and entries that these formulas reach for.
    fn reads(&mut self, formulas: &[Expression], moment: &Moment) -> Vec<Read> {
        let mut terms = Vec::new();
        formulas.iter().for_each(|formula| formula.gather(&mut terms));
        let read = |term: &&Term| {
            let spot = term.places_read(moment.context());
            let variable = *self.indices[self.procedure()].get(&spot.name)?;
            self.legend.variables[variable].is_long |= term.subscript.is_some();
            Some(Read { variable, first: spot.places.start, end: spot.places.end.min(u32::MAX as usize) })
        };
        terms.iter().filter_map(read).collect()
    }
}

/// A number is shown by its digits if it has some stored, or grows past what a column of a sum can come to.
fn measure(variable: &mut Variable, value: &Value, base: Base) {
    let length = match value {
        Value::List(entries) => entries.len(),
        Value::Digits { digits, .. } => digits.len(),
        Value::Scalar(Quantity::Integer(x)) => (x.bit_len() as f64 / base.bits()).ceil() as usize,
        Value::Scalar(_) => 0,
    };
    let is_large = |x: &IBig| *x >= IBig::from(base.get()).pow(2).max(IBig::from(100));
    variable.length = variable.length.max(length);
    variable.is_list |= matches!(value, Value::List(_));
    variable.is_long |= match value {
        Value::Digits { .. } => true,
        Value::Scalar(Quantity::Integer(x)) => is_large(x),
        _ => false,
    };
}
