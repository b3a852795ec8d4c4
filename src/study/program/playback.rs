//! A program's recorded run, from which any step can be told.

use super::transcript::{Entry, Event, Legend, Mishap, Write};
use crate::claim::{Quantity, Scope, Value};
use crate::lesson::{Landmark, Whereabouts};
use crate::number::{Base, Digit, from_big};
use crate::program::{Clause, clauses, lines};
use crate::request::{Code, Refusal};
use crate::study::{Job, Results};
use crate::text::{Math, Message, say};
use crate::trace::{Counts, Field, Memory, Replay, Tape};
use dashu_int::ops::UnsignedAbs;
use std::rc::Rc;

/// The main program, or a call under way.
#[derive(Clone, Default)]
pub(super) struct Activation {
    /// The procedure's name with its arguments.
    pub call: Option<Math>,
    /// By their index in the legend.
    pub values: Vec<(usize, Rc<Value>)>,
    /// For each variable, the last single place that was read or written. The latest comes last.
    pub touched: Vec<(usize, usize)>,
}

/// What the steps so far have left behind.
#[derive(Clone)]
pub(super) struct State {
    base: Base,
    steps: usize,
    counts: Counts,
    pub entry: Rc<Entry>,
    pub stack: Vec<Rc<Activation>>,
    /// The latest evaluation of each invariant, with its step.
    checks: Vec<(usize, Rc<Entry>)>,
}

impl State {
    fn store(&mut self, Write { variable, place, value }: &Write) {
        let top = self.stack.len() - 1;
        let values = &mut Rc::make_mut(&mut self.stack[top]).values;
        let slot = values.iter_mut().find(|(known, _)| known == variable).map(|(_, slot)| slot);
        match (slot, *place) {
            (Some(whole), Some(place)) => put(Rc::make_mut(whole), place, value.clone(), self.base),
            (Some(slot), None) => *slot = value.clone().into(),
            (None, _) => values.push((*variable, value.clone().into())),
        }
    }

    fn touch(&mut self, variable: usize, place: usize) {
        let top = self.stack.len() - 1;
        let touched = &mut Rc::make_mut(&mut self.stack[top]).touched;
        touched.retain(|(known, _)| *known != variable);
        touched.push((variable, place));
    }

    fn landmark(&self) -> Landmark {
        let place = Whereabouts { depth: self.entry.depth, phase: ("program", 0) };
        Landmark { event: self.entry.event.name(), place, question: None, counts: self.counts }
    }
}

fn put(whole: &mut Value, place: usize, value: Value, base: Base) {
    if let Value::Scalar(Quantity::Integer(number)) = whole {
        *whole =
            Value::Digits { negative: false, digits: from_big(&(&*number).unsigned_abs(), base).to_vec() };
    }
    let entry = value.into_entry(base);
    match whole {
        Value::List(entries) => entries[place] = entry,
        Value::Digits { digits, .. } => {
            let digit = entry.small().unwrap_or(0) as Digit;
            // A zero at the top is kept, to be seen where it was written, unless it is far out.
            if digit > 0 || place <= digits.len() {
                digits.resize(digits.len().max(place + 1), 0);
                digits[place] = digit;
            }
        }
        Value::Scalar(_) => {}
    }
}

impl Memory for State {
    fn take(&mut self, tape: &[u8], offset: usize, operations: Counts) -> usize {
        let mut rest = &tape[offset..];
        let entry = Rc::new(Entry::unpack(&mut rest));
        if entry.event == Event::Call {
            self.stack.truncate(entry.calls);
            self.stack.push(Activation { call: entry.shown.clone(), ..Activation::default() }.into());
        }
        self.stack.truncate(entry.calls + 1);
        entry.writes.iter().for_each(|write| self.store(write));
        let read = entry
            .reads
            .iter()
            .filter(|read| read.end == read.first + 1)
            .map(|read| (read.variable, read.first));
        let written = entry.writes.iter().filter_map(|write| Some((write.variable, write.place?)));
        read.chain(written).for_each(|(variable, place)| self.touch(variable, place));
        if matches!(entry.event, Event::Invariant | Event::Violation) {
            self.checks.retain(|(_, check)| check.line != entry.line);
            self.checks.push((self.steps, entry.clone()));
        }
        (self.entry, self.steps, self.counts) = (entry, self.steps + 1, self.counts + operations);
        tape.len() - rest.len()
    }

    fn weight(&self) -> usize {
        let values = self.stack.iter().flat_map(|activation| &activation.values);
        size_of::<Self>() + 2 * values.map(|(_, value)| value.weight()).sum::<usize>()
    }
}

/// An `invariant` line, as it stands at a step.
#[derive(Clone, Debug, PartialEq)]
pub struct Invariant {
    /// Counted from 1.
    pub line: usize,
    pub symbols: Math,
    /// Its latest evaluation, if the run has reached it.
    pub checked: Option<Checked>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Checked {
    pub step: usize,
    pub values: Math,
    /// What its sides come to.
    pub sides: Option<Math>,
    pub holds: bool,
}

/// A step must have been indexed before it is asked for.
pub struct Playback {
    /// Why the run did not reach its `return`.
    pub mishap: Option<Refusal>,
    pub(super) style: Scope,
    pub(super) legend: Legend,
    result_names: &'static [&'static str],
    /// The index and the formula of each line that has an invariant.
    invariants: Vec<(usize, Math)>,
    replay: Replay<State>,
}

impl Playback {
    pub fn new(job: &Job, mut tape: Tape) -> Self {
        let (text, style, legend) = (job.text(), job.code_style(), Legend::detach(&mut tape));
        let stated = |(line, text)| {
            let formulas = clauses(text).ok()?.into_iter().filter_map(|clause| match clause {
                Clause::Invariant(condition) => Some(condition.typeset()),
                _ => None,
            });
            let items = formulas.collect::<Vec<_>>().join(&Math::Operator(';'));
            (!items.is_empty()).then_some((line, Math::Row(items)))
        };
        let state = State {
            base: style.base,
            steps: 0,
            counts: Counts::default(),
            entry: Rc::default(),
            stack: vec![Rc::default()],
            checks: Vec::new(),
        };
        let mishap = legend.mishap.as_ref().map(|Mishap { line, is_limit, text }| {
            let code = if *is_limit { Code::Limit } else { Code::Domain };
            Refusal::relayed(code, "code", text.clone()).at_line(line + 1)
        });
        Self {
            invariants: lines(&text).enumerate().filter_map(stated).collect(),
            mishap,
            style,
            legend,
            result_names: job.problem.result_names(),
            replay: Replay::new(tape, state),
        }
    }

    /// See [`Replay::index`].
    pub fn index(&mut self, bytes: usize, visit: &mut dyn FnMut(Landmark)) -> f64 {
        self.replay.index(bytes, |state| visit(state.landmark()))
    }

    pub(super) fn at<T>(&self, step: usize, look: impl FnOnce(&State) -> T) -> T {
        self.replay.at(step, |state, _| look(state))
    }

    pub fn landmark(&self, step: usize) -> Landmark {
        self.at(step, State::landmark)
    }

    /// Counted from 1.
    pub fn line(&self, step: usize) -> usize {
        self.at(step, |state| state.entry.line + 1)
    }

    pub fn results(&self) -> Results {
        Results::from_texts(self.result_names, &self.legend.results)
    }

    pub fn first_violation(&self) -> Option<usize> {
        self.legend.first_violation
    }

    pub fn invariants(&self, step: usize) -> Vec<Invariant> {
        let checks = self.at(step, |state| state.checks.clone());
        let checked = |line: usize| {
            let (step, entry) = checks.iter().find(|(_, check)| check.line == line)?;
            let (values, sides) = (entry.shown.clone()?, entry.sides.clone());
            let sides = sides.filter(|sides| sides.to_string() != values.to_string());
            Some(Checked { step: *step, values, sides, holds: entry.event == Event::Invariant })
        };
        let invariant = |(line, symbols): &(usize, Math)| Invariant {
            line: line + 1,
            symbols: symbols.clone(),
            checked: checked(*line),
        };
        self.invariants.iter().map(invariant).collect()
    }

    pub fn narration(&self, step: usize) -> Message {
        let entry = self.at(step, |state| state.entry.clone());
        let message = say!(format!("program-{}", entry.event.name()), line = (entry.line + 1).to_string());
        match (&self.legend.mishap, entry.sides.as_ref().or(entry.shown.as_ref())) {
            (Some(mishap), _) if entry.event == Event::Stuck => message.with("why", mishap.text.clone()),
            (_, Some(shown)) => message
                .with("shown", shown.clone())
                .with("sides", if entry.sides.is_some() { "worked" } else { "none" }),
            _ => message,
        }
    }

    /// Those of the procedure that is running, by name.
    pub fn variables(&self, step: usize) -> Vec<(String, Rc<Value>)> {
        let values = self.at(step, |state| state.stack[state.stack.len() - 1].values.clone());
        values
            .into_iter()
            .map(|(index, value)| (self.legend.variables[index].symbol.to_string(), value))
            .collect()
    }
}
