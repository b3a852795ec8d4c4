//! Running a text beside a trace.

use crate::claim::{Quantity, Scope, Value};
use crate::number::Precision;
use crate::program::{Cause, Clause, Deed, Listing, Machine, Moment, Program, Setup, Watcher};
use crate::study::Trace;
use crate::study::code::valued_terms;
use crate::study::tests::verdicts::are_alike;
use std::cell::RefCell;
use std::collections::BTreeSet;

/// Enough for a run that ends, unless its trace is long; an endless one is given no more.
const FUEL_FOR_ENDLESS: f64 = 3e5;

/// What a run of the text showed, besides that it agrees.
#[derive(Debug, Default)]
pub struct Coverage {
    pub lines_run: BTreeSet<usize>,
    /// The steps, the first and the last aside, and those of them at which a variable that is no parameter agreed.
    pub steps: usize,
    pub steps_compared: usize,
}

/// The step that is looked for.
struct Wanted {
    step: usize,
    line: usize,
    /// The lines of each of its other labels.
    passed: Vec<Vec<usize>>,
    scope: Scope,
}

/// Finds each step of a trace in turn among the moments of a run.
struct Follower<'a> {
    trace: &'a Trace,
    listing: &'a Listing,
    clauses: Vec<Vec<Clause>>,
    wanted: Option<Wanted>,
    /// The lines that have run since the moment of the step before.
    since: BTreeSet<usize>,
    /// Why each moment on the wanted line was not the one.
    misses: Vec<String>,
    coverage: Coverage,
}

/// Whether the text gives the trace's results, and passes through each of its steps in order: a moment
/// at which the step's lines have just run, and every variable that both name has the same value.
pub fn compare(trace: &Trace, listing: &Listing) -> Result<Coverage, String> {
    let program = Program::parse(&listing.text()).map_err(|failure| format!("{failure:?}"))?;
    let clauses = listing.0.iter().map(|line| line.clauses()).collect();
    let (since, misses, coverage) = Default::default();
    let mut follower = Follower { trace, listing, clauses, wanted: None, since, misses, coverage };
    follower.want(0);
    let follower = RefCell::new(follower);
    let is_endless = trace.results().is_empty();
    let setup = trace.job.setup();
    let setup = Setup { fuel: if is_endless { FUEL_FOR_ENDLESS } else { setup.fuel }, ..setup };
    let outcome = Machine::new(&program, setup, Some(&follower)).run();
    match outcome.map(|(values, _)| trace.job.results_of(values)) {
        Ok(results) if are_alike(&results, &trace.results()) => {}
        Ok(results) => {
            return Err(format!("the text gives {results}, and the algorithm {}", trace.results()));
        }
        Err(failure) if is_endless && failure.cause == Cause::Time => {}
        Err(failure) => return Err(format!("line {} fails: {:?}", failure.line + 1, failure.cause)),
    }
    let Follower { wanted, misses, coverage, .. } = follower.into_inner();
    let Some(Wanted { step, line, .. }) = wanted else { return Ok(coverage) };
    let event = trace.landmark(step).event;
    Err(format!(
        "step {step} ({event}) is at no later moment of line {}: {:?}",
        line.wrapping_add(1),
        &misses[..misses.len().min(3)]
    ))
}

impl Watcher for RefCell<Follower<'_>> {
    /// A moment counts once its whole line has run.
    fn see(&self, moment: &Moment) -> Result<(), Cause> {
        let follower = &mut *self.borrow_mut();
        let counts = match (moment.deed, follower.clauses[moment.line].last()) {
            (Deed::Read { .. }, _) => false,
            (Deed::Assign(targets, _), Some(Clause::Assign(last, _))) => {
                targets[0].typeset() == last[0].typeset()
            }
            (Deed::Assign(..), _) => false,
            _ => true,
        };
        if counts {
            follower.see(moment);
        }
        Ok(())
    }
}

impl Follower<'_> {
    fn want(&mut self, step: usize) {
        self.misses.clear();
        self.wanted = (step < self.trace.len()).then(|| {
            let explanation = self.trace.explain(step);
            let labelled =
                |label| (0..self.listing.0.len()).filter(|&at| self.listing.0[at].label == label).collect();
            Wanted {
                step,
                line: self.listing.ending(explanation.lines).unwrap_or(usize::MAX),
                passed: explanation
                    .lines
                    .iter()
                    .map(|label| labelled(*label))
                    .filter(|lines: &Vec<_>| !lines.is_empty())
                    .collect(),
                scope: self.trace.code_scope(&explanation),
            }
        });
    }

    fn see(&mut self, moment: &Moment) {
        let is_first = self.coverage.lines_run.is_empty();
        self.coverage.lines_run.insert(moment.line);
        self.since.insert(moment.line);
        let mut has_found = false;
        while let Some(wanted) = self.wanted.as_ref().filter(|wanted| wanted.line == moment.line) {
            // The start only points at the line that will run first.
            let found = if wanted.step > 0 {
                self.agreeing(wanted, moment)
            } else {
                is_first.then_some(0).ok_or("it is not the first".into())
            };
            match found {
                Ok(compared) => {
                    let is_inner = wanted.step > 0 && wanted.step + 1 < self.trace.len();
                    self.coverage.steps += usize::from(is_inner);
                    self.coverage.steps_compared += usize::from(is_inner && compared > 0);
                    has_found |= wanted.step > 0;
                    self.want(wanted.step + 1);
                }
                Err(miss) => {
                    self.misses.push(miss);
                    break;
                }
            }
        }
        if has_found {
            self.since = BTreeSet::from([moment.line]);
        }
    }

    /// How many variables that are no parameters were compared, if all agree.
    fn agreeing(
        &self,
        Wanted { passed, scope, line, .. }: &Wanted,
        moment: &Moment,
    ) -> Result<usize, String> {
        let has_run = |line: &usize| self.since.contains(line) || moment.around.contains(line);
        if let Some(lines) = passed.iter().find(|lines| !lines.iter().any(has_run)) {
            return Err(format!("line {} has not run", lines[0] + 1));
        }
        let agree = |name: &str, code: &Value, trace: &Value| {
            let is_same = is_same(code, trace, scope);
            let [code, trace] = [code, trace].map(|value| value.clone().into_entry(scope.base));
            if is_same {
                Ok(())
            } else {
                Err(format!("{name} is {code} in the text and {trace} in the trace"))
            }
        };
        let mut compared = 0;
        for (name, value) in scope.bindings() {
            if let Some(own) = moment.context().environment.get(name) {
                agree(name, own, value)?;
                let is_given =
                    name == "b" || self.trace.job.about.parameters.iter().any(|given| given.name == name);
                compared += usize::from(!is_given || moment.around.len() > 1);
            }
        }
        // What the page shows beside the line.
        let context = moment.context();
        for (term, _) in valued_terms(&self.clauses[*line], scope) {
            let own = term
                .value(context)
                .map_err(|why| format!("{} is shown, but in the text: {why:?}", term.name))?;
            agree(&term.name, &own, &term.value(scope.into()).unwrap())?;
            compared += 1;
        }
        Ok(compared)
    }
}

/// A list is as if padded with zeros. Floating-point values may differ by their rounding, which
/// goes by the size of the vector `a` that they were computed in.
fn is_same(code: &Value, trace: &Value, scope: &Scope) -> bool {
    let base = scope.base;
    if matches!(code, Value::List(_)) != matches!(trace, Value::List(_)) {
        let is_empty = |value: &Value| value.quantity(base).equals(&Quantity::ZERO);
        return is_empty(code) && is_empty(trace);
    }
    let (x, y, zero) = (code.quantity(base), trace.quantity(base), Quantity::ZERO);
    let (x, y) = (x.coefficients(), y.coefficients());
    // The algorithm rounds an operand as it stores it, and the text as it uses it.
    let bits = if let Some(Value::Scalar(bits)) = scope.get("bits") { bits.small() } else { None };
    let stored =
        |x: &Quantity| bits.map_or(Precision::FULL, |bits| Precision(bits as u32)).round(x.approximate());
    let vector = if let Some(Value::List(entries)) = scope.get("a") { &entries[..] } else { &[] };
    let size = || y.iter().chain(vector).map(|entry| entry.approximate().abs()).fold(1.0, f64::max);
    (0..x.len().max(y.len())).map(|i| (x.get(i).unwrap_or(&zero), y.get(i).unwrap_or(&zero))).all(|(x, y)| {
        let is_floating =
            |x: &Quantity| matches!(x, Quantity::Real(_) | Quantity::Complex(_) | Quantity::Root { .. });
        x.equals(y)
            || (is_floating(x) || is_floating(y)) && (stored(x) - y.approximate()).abs() <= 1e-12 * size()
    })
}
