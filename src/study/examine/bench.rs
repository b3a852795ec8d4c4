//! Runs a program on one input after another, beside the lesson's algorithm.

use super::aim::leeway;
use super::flaw::Flaw;
use crate::claim::{Quantity, Value};
use crate::program::{Cause, Deed, Failure, Machine, Moment, Program, Setup, Watcher};
use crate::request::{Kind, Purpose, Request};
use crate::study::{Job, Results};
use std::cell::Cell;
use std::collections::HashSet;

/// What reading an input and working out the right result is worth, besides the algorithm's own work.
const PER_INPUT: f64 = 400.0;
/// Inputs that are more work for the algorithm, in digit products, are left out.
const MAX_WORK: f64 = 3e4;
/// The fuel for one run.
const PER_RUN: f64 = 4e5;
/// A program that runs out of it is let off, unless the lesson's text needs less than this share.
const FAIR_SHARE: f64 = 0.05;

pub(super) struct Bench<'a> {
    pub job: &'a Job,
    program: &'a Program,
    own: Program,
    spent: f64,
    /// The links of the inputs on which it has run.
    tried: HashSet<String>,
    /// On so many of them its invariants took too long to evaluate.
    pub unchecked: usize,
    pub has_passed_small_inputs: bool,
}

/// Notes the first invariant that is false, and ends the run there.
#[derive(Default)]
struct Sentry {
    violation: Cell<Option<usize>>,
}

impl Watcher for Sentry {
    fn see(&self, moment: &Moment) -> Result<(), Cause> {
        let Deed::Invariant { holds: false, .. } = moment.deed else { return Ok(()) };
        self.violation.set(Some(moment.line));
        Err(Cause::NoReturn)
    }
}

/// Nothing if the lesson does not take it, or if it is too much work.
pub(super) fn accepted(input: &Request) -> Option<Job> {
    Job::new(input, Purpose::Run).ok().filter(|job| job.work <= MAX_WORK)
}

/// The lesson's own text for the job's variant.
pub(super) fn own_program(job: &Job) -> Program {
    Program::parse(&job.about.listing(job.form.variant(), None).text()).expect("a lesson's text can be read")
}

/// The outcome, and the fuel that it took.
pub(super) fn run(
    program: &Program,
    setup: Setup,
    watcher: Option<&dyn Watcher>,
) -> (Result<Vec<Value>, Failure>, f64) {
    let machine = Machine::new(program, setup, watcher);
    (machine.run().map(|(values, _)| values), machine.fuel_spent())
}

impl<'a> Bench<'a> {
    pub fn new(job: &'a Job, program: &'a Program) -> Self {
        let (own, tried) = (own_program(job), HashSet::new());
        Self { job, program, own, spent: 0.0, tried, unchecked: 0, has_passed_small_inputs: false }
    }

    pub fn tried(&self) -> usize {
        self.tried.len()
    }

    pub fn spent(&self) -> f64 {
        self.spent
    }

    /// Tries these in order, until about so much fuel is gone.
    pub fn first_flaw(&mut self, inputs: impl Iterator<Item = Request>, fuel: f64) -> Option<(Job, Flaw)> {
        let end = self.spent + fuel;
        for input in inputs {
            if self.spent > end {
                break;
            }
            self.spent += PER_INPUT;
            let Some(job) = accepted(&input).filter(|job| !self.tried.contains(&job.form.request.link()))
            else {
                continue;
            };
            if let Some(flaw) = self.flaw_on(&job) {
                return Some((job, flaw));
            }
        }
        None
    }

    fn flaw_on(&mut self, job: &Job) -> Option<Flaw> {
        let sentry = Sentry::default();
        let mut attempt = |program, checks| {
            let (outcome, spent) =
                run(program, Setup { checks, fuel: PER_RUN, ..job.setup() }, Some(&sentry));
            self.spent += spent;
            (outcome, spent)
        };
        let is_out_of_fuel =
            |outcome: &Result<_, Failure>| matches!(outcome, Err(failure) if failure.cause == Cause::Time);
        let (mut outcome, _) = attempt(self.program, true);
        // Invariants may well take longer than the program that they are about.
        let is_unchecked = is_out_of_fuel(&outcome) && self.program.has_invariants();
        if is_unchecked {
            (outcome, _) = attempt(self.program, false);
        }
        if is_out_of_fuel(&outcome) && attempt(&self.own, false).1 > FAIR_SHARE * PER_RUN {
            return None;
        }
        self.spent += job.work;
        self.unchecked += usize::from(is_unchecked);
        self.tried.insert(job.form.request.link());
        match (sentry.violation.get(), outcome) {
            (Some(line), _) => Some(Flaw::Invariant(line)),
            (_, Err(failure)) if failure.cause == Cause::Time => Some(Flaw::Endless),
            (_, Err(failure)) => Some(Flaw::Fails(failure)),
            (_, Ok(found)) => wrong_result(job, found),
        }
    }
}

pub(super) fn wrong_result(job: &Job, found: Vec<Value>) -> Option<Flaw> {
    let wanted = job.problem.compute();
    let has_polynomials = job.about.parameters.iter().any(|parameter| parameter.kind == Kind::Polynomial);
    let is_right = |(found, (_, wanted)): (&Value, &(_, crate::trace::Datum))| {
        let wanted = Value::of(wanted.clone(), job.form.base);
        let length =
            |value: &Value| if let Value::List(entries) = value { Some(entries.len()) } else { None };
        // Zeros at the top do not change a polynomial.
        let has_shape = has_polynomials || length(found) == length(&wanted);
        let (found, wanted) = (found.quantity(job.code_base()), wanted.quantity(job.form.base));
        let is_exact = wanted.coefficients().iter().all(|entry| !matches!(entry, Quantity::Real(_)));
        has_shape
            && if is_exact && !job.problem.result_names().contains(&"re") {
                found.equals(&wanted)
            } else {
                found.is_near(&wanted)
            }
    };
    (!found.iter().zip(&wanted).all(is_right) && !is_allowed(job, &found))
        .then(|| Flaw::Wrong { found: job.results_of(found), wanted: Results::new(&wanted, job.form.base) })
}

/// Whether the lesson's theorem allows these results, though its algorithm gives others.
fn is_allowed(job: &Job, results: &[Value]) -> bool {
    let Some(judge) = leeway(job) else { return false };
    let judge = Program::parse(judge).expect("a specification can be read");
    let mut setup = Setup { results: Some(1), fuel: PER_RUN, ..job.setup() };
    setup.operands.extend(job.problem.result_names().iter().copied().zip(results.iter().cloned()));
    run(&judge, setup, None).0.is_ok_and(|verdict| verdict[0].quantity(job.code_base()).small() == Some(1))
}
