//! Running a program, within limits that do not depend on the clock.

use super::clause::Counter;
use super::deep::Attempt;
use super::frame::Frame;
use super::nest::Nested;
use super::watch::{Deed, Moment, Watcher};
use super::{Cause, Clause, Failure, Lender, Program};
use crate::claim::{Environment, Evaluated, Expression, MAX_BYTES, Quantity, Undefined, Value};
use crate::number::Base;
use crate::trace::{ADD, Counts, DIVIDE, MULTIPLY};
use dashu_int::IBig;
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// A unit is the evaluation of one part of a formula. A browser gets through these in one to three seconds.
pub const FUEL: f64 = 3e7;
/// As [`Frame::depth`] counts. This is about half of a worker's stack in Chromium.
const MAX_DEPTH: usize = 1100;
/// The stack that a block takes.
const BLOCK_DEPTH: usize = 4;

/// What a program is given.
pub struct Setup<'a> {
    pub base: Base,
    pub operands: Vec<(&'static str, Value)>,
    /// `b` and the others, which procedures see too.
    pub settings: Vec<(&'static str, Value)>,
    /// How many it must return, if that is fixed.
    pub results: Option<usize>,
    /// Whether its invariants are evaluated.
    pub checks: bool,
    /// Finds the program that defines a procedure which this one does not.
    pub library: &'a dyn Fn(&str) -> Option<Rc<Lender>>,
    pub fuel: f64,
}

/// What formulas are being evaluated for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Errand {
    #[default]
    Running,
    /// An invariant. It may call procedures, and none of that is counted or shown.
    Checking,
    /// A watcher's look at the variables, which may call none.
    Looking,
}

/// Where a run has got to.
#[derive(Clone, Default)]
pub(super) struct Standing {
    /// The line that is running, and those that it is inside of. A borrowed procedure has none.
    pub line: usize,
    pub around: Vec<usize>,
    pub calls: usize,
    /// The procedures of other lessons that are under way.
    pub borrowed: Vec<String>,
    pub errand: Errand,
    /// The bytes in variables.
    held: usize,
}

pub struct Machine<'a> {
    pub(super) setup: Setup<'a>,
    program: &'a Program,
    watcher: Option<&'a dyn Watcher>,
    fuel: Cell<f64>,
    counts: Cell<Counts>,
    pub(super) standing: RefCell<Standing>,
    /// Each call here waits for the next. The last is running, and is yet to be handed these answers.
    pub(super) attempts: RefCell<Vec<Attempt>>,
    pub(super) answers: RefCell<Vec<Vec<Value>>>,
    /// Why it gave [`Undefined::Stopped`].
    cause: Cell<Option<Cause>>,
}

/// How many values a `return` must give, if that is fixed.
pub(super) type Wanted = Option<usize>;

/// The values of a `return`, once one has been run.
type Flow = Evaluated<Option<Vec<Value>>>;

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program, setup: Setup<'a>, watcher: Option<&'a dyn Watcher>) -> Self {
        Self {
            fuel: setup.fuel.into(),
            setup,
            program,
            watcher,
            counts: Cell::default(),
            standing: RefCell::default(),
            attempts: RefCell::default(),
            answers: RefCell::default(),
            cause: None.into(),
        }
    }

    pub fn run(&self) -> Result<(Vec<Value>, Counts), Failure> {
        let failure = |why: Undefined| {
            let Standing { line, borrowed, .. } = self.standing.take();
            let cause = self.cause.take().unwrap_or_else(|| why.into());
            Failure { line, inside: borrowed.into_iter().next(), cause }
        };
        Ok((self.main().map_err(failure)?, self.counts.get()))
    }

    pub fn fuel_spent(&self) -> f64 {
        self.setup.fuel - self.fuel.get().max(0.0)
    }

    fn main(&self) -> Evaluated<Vec<Value>> {
        let mut frame = Frame::new(self);
        for (name, value) in self.setup.operands.iter().chain(&self.setup.settings) {
            frame.bind(name, value.clone())?;
        }
        let results = self.returned(&mut frame, &self.program.main, self.setup.results)?;
        // They are yet to be written in decimal.
        for result in &results {
            match result {
                Value::List(entries) => {
                    entries.iter().try_for_each(|entry| frame.handle(&entry.clone().into(), true))?
                }
                _ => frame.handle(result, true)?,
            }
        }
        Ok(results)
    }

    /// The lender's program, or without one the machine's own.
    pub(super) fn program_of<'p>(&'p self, lender: Option<&'p Lender>) -> &'p Program {
        lender.map_or(self.program, |lender| &lender.program)
    }

    /// Runs a body, which must return so many values.
    pub(super) fn returned(
        &self,
        frame: &mut Frame,
        body: &[Nested],
        wanted: Wanted,
    ) -> Evaluated<Vec<Value>> {
        self.block(frame, body, wanted)?.ok_or_else(|| self.stop(Cause::NoReturn))
    }

    fn block(&self, frame: &mut Frame, block: &[Nested], wanted: Wanted) -> Flow {
        // Whether a branch of the `if` under way has been taken.
        let mut is_decided = false;
        for nested @ Nested { line, clause, .. } in block {
            if is_decided && matches!(clause, Clause::ElseIf(_) | Clause::Else) {
                continue;
            }
            self.begin(frame, *line)?;
            let flow = match clause {
                Clause::Assign(targets, values) => self.assign(frame, targets, values).map(|()| None)?,
                Clause::Return(formulas) => Some(self.give_back(frame, formulas, wanted)?),
                Clause::Invariant(condition) => self.check(frame, condition).map(|()| None)?,
                Clause::Procedure(..) => None,
                Clause::If(condition) | Clause::ElseIf(condition) => {
                    is_decided = self.test(frame, condition)?;
                    if is_decided { self.enter(frame, nested, wanted)? } else { None }
                }
                Clause::Else => {
                    self.report(frame, Deed::Else)?;
                    self.enter(frame, nested, wanted)?
                }
                Clause::While(condition) => self.repeat(frame, condition, nested, wanted)?,
                Clause::For(counter) => self.count_through(frame, counter, nested, wanted)?,
            };
            if flow.is_some() {
                return Ok(flow);
            }
        }
        Ok(None)
    }

    fn assign(&self, frame: &mut Frame, targets: &[Expression], formulas: &[Expression]) -> Evaluated<()> {
        let values = self.values(frame, formulas, Some(targets.len()))?;
        // Every subscript is worked out before anything is stored.
        let places = targets.iter().map(|target| frame.locate(target)).collect::<Evaluated<Vec<_>>>()?;
        self.report(frame, Deed::Read { targets, places: &places, formulas, values: &values })?;
        places.iter().zip(values).try_for_each(|(target, value)| frame.store(target, value))?;
        self.report(frame, Deed::Assign(targets, &places))
    }

    fn give_back(&self, frame: &Frame, formulas: &[Expression], wanted: Wanted) -> Evaluated<Vec<Value>> {
        let values = self.values(frame, formulas, wanted)?;
        self.report(frame, Deed::Return(formulas, &values)).map(|()| values)
    }

    fn test(&self, frame: &Frame, condition: &Expression) -> Evaluated<bool> {
        let holds = condition.holds(frame.context())?;
        self.report(frame, Deed::Test(condition, holds)).map(|()| holds)
    }

    fn check(&self, frame: &Frame, condition: &Expression) -> Evaluated<()> {
        if !self.setup.checks || self.errand() != Errand::Running {
            return Ok(());
        }
        let mut comparisons = Vec::new();
        let holds =
            self.on(Errand::Checking, || condition.holds_noting(frame.context(), Some(&mut comparisons)))?;
        self.report(frame, Deed::Invariant { condition, holds, comparisons: &comparisons })
    }

    /// A call that stands alone may give all that are wanted.
    fn values(&self, frame: &Frame, expressions: &[Expression], wanted: Wanted) -> Evaluated<Vec<Value>> {
        let context = frame.context();
        if let [Expression::Function(function, arguments)] = expressions
            && !frame.is_builtin(&function.name)
        {
            return self.call(
                frame,
                &function.name,
                Expression::values(arguments, context)?,
                frame.depth,
                wanted,
            );
        }
        let mut values = Vec::with_capacity(expressions.len());
        for expression in expressions {
            values.push(context.owned(expression.value(context)?)?);
        }
        match wanted {
            Some(wanted) if wanted != values.len() => {
                Err(self.stop(Cause::Results { wanted, given: values.len() }))
            }
            _ => Ok(values),
        }
    }

    /// Runs a header's block.
    fn enter(&self, frame: &mut Frame, header: &Nested, wanted: Wanted) -> Flow {
        self.standing.borrow_mut().around.push(header.line);
        frame.depth += BLOCK_DEPTH;
        let flow = self.block(frame, &header.block, wanted)?;
        frame.depth -= BLOCK_DEPTH;
        self.standing.borrow_mut().around.pop();
        Ok(flow)
    }

    fn repeat(&self, frame: &mut Frame, condition: &Expression, header: &Nested, wanted: Wanted) -> Flow {
        loop {
            self.begin(frame, header.line)?;
            if !self.test(frame, condition)? {
                return Ok(None);
            }
            if let flow @ Some(_) = self.enter(frame, header, wanted)? {
                return Ok(flow);
            }
        }
    }

    fn count_through(&self, frame: &mut Frame, counter: &Counter, header: &Nested, wanted: Wanted) -> Flow {
        let whole = |end: &Expression| end.whole_number("for", frame.context());
        let (mut at, last) = (whole(&counter.first)?, whole(&counter.last)?);
        let stride = counter.stride.as_ref().map_or(Ok(IBig::ONE), whole)?;
        if stride <= IBig::ZERO {
            return Err(Undefined::Operands("by".into()));
        }
        let is_within = |at: &IBig| if counter.is_down { *at >= last } else { *at <= last };
        if !is_within(&at) {
            self.report(frame, Deed::NoRound(&at, &last))?;
        }
        while is_within(&at) {
            self.begin(frame, header.line)?;
            let value = frame.context().owned(Cow::Owned(Value::Scalar(at.clone().into())))?;
            frame.bind(&counter.name.name, value)?;
            self.report(frame, Deed::Round(&counter.name))?;
            if let flow @ Some(_) = self.enter(frame, header, wanted)? {
                return Ok(flow);
            }
            at = if counter.is_down { at - &stride } else { at + &stride };
        }
        Ok(None)
    }

    fn begin(&self, frame: &Frame, line: usize) -> Evaluated<()> {
        if frame.lender.is_none() {
            self.standing.borrow_mut().line = line;
        }
        self.spend(2.0)?;
        self.descend(frame.depth)
    }

    pub(super) fn errand(&self) -> Errand {
        self.standing.borrow().errand
    }

    fn on<T>(&self, errand: Errand, work: impl FnOnce() -> T) -> T {
        let before = std::mem::replace(&mut self.standing.borrow_mut().errand, errand);
        let result = work();
        self.standing.borrow_mut().errand = before;
        result
    }

    /// Whether this is the run itself, and the first time through.
    fn is_in_earnest(&self) -> bool {
        self.errand() == Errand::Running && !self.is_repeating()
    }

    pub(super) fn watcher(&self) -> Option<&dyn Watcher> {
        self.watcher.filter(|_| self.is_in_earnest())
    }

    pub(super) fn report(&self, frame: &Frame, deed: Deed) -> Evaluated<()> {
        let Some(watcher) = self.watcher().filter(|_| frame.lender.is_none()) else { return Ok(()) };
        let seen = self.on(Errand::Looking, || {
            let Standing { line, around, calls, .. } = &*self.standing.borrow();
            let line = if let Deed::Enter(..) = deed { around[around.len() - 1] } else { *line };
            watcher.see(&Moment { line, around, calls: *calls, counts: self.counts.get(), deed, frame })
        });
        // What the watcher could not evaluate is no failure of the run.
        self.cause.take();
        seen.map_err(|cause| self.stop(cause))
    }

    pub(super) fn stop(&self, cause: Cause) -> Undefined {
        self.cause.set(Some(cause));
        Undefined::Stopped
    }

    pub(super) fn spend(&self, fuel: f64) -> Evaluated<()> {
        self.fuel.set(self.fuel.get() - fuel);
        if self.fuel.get() < 0.0 { Err(self.stop(Cause::Time)) } else { Ok(()) }
    }

    pub(super) fn descend(&self, depth: usize) -> Evaluated<()> {
        if depth > MAX_DEPTH { Err(self.stop(Cause::Depth)) } else { self.spend(1.0) }
    }

    /// So many bytes more are held in variables, and so many less.
    pub(super) fn hold(&self, more: usize, less: usize) -> Evaluated<()> {
        let held = &mut self.standing.borrow_mut().held;
        *held = (*held + more).saturating_sub(less);
        if *held > MAX_BYTES { Err(Undefined::TooLarge) } else { Ok(()) }
    }

    pub(super) fn count(&self, x: &Quantity, sign: char, y: &Quantity, base: Base) {
        self.watcher().inspect(|watcher| watcher.operation(x, sign, y, base));
        let operation = match sign {
            _ if !self.is_in_earnest() => return,
            '+' | '−' => ADD,
            '·' => MULTIPLY,
            '^' => return,
            _ => DIVIDE,
        };
        self.counts.set(self.counts.get() + operation);
    }
}
