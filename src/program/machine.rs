//! Running a program, within limits that do not depend on the clock.

use super::clause::Counter;
use super::deep::Attempt;
use super::frame::Frame;
use super::nest::Nested;
use super::{Cause, Clause, Failure, Lender, Program};
use crate::claim::{Environment, Evaluated, Expression, MAX_BYTES, Undefined, Value};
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
    /// How many it must return.
    pub results: usize,
    /// Finds the program that defines a procedure which this one does not.
    pub library: &'a dyn Fn(&str) -> Option<Rc<Lender>>,
    pub fuel: f64,
}

/// A line has just been run, or has just made a call.
#[allow(dead_code, reason = "only the tests watch a run")]
pub struct Moment<'a> {
    pub line: usize,
    /// The headers and the calls that it is inside of.
    pub around: &'a [usize],
    pub variables: &'a dyn Environment,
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
    /// The bytes in variables.
    held: usize,
}

pub struct Machine<'a> {
    pub(super) setup: Setup<'a>,
    program: &'a Program,
    observer: Option<&'a dyn Fn(Moment)>,
    fuel: Cell<f64>,
    counts: Cell<Counts>,
    pub(super) standing: RefCell<Standing>,
    /// Each call here waits for the next. The last is running, and is yet to be handed these answers.
    pub(super) attempts: RefCell<Vec<Attempt>>,
    pub(super) answers: RefCell<Vec<Vec<Value>>>,
    /// Why it gave [`Undefined::Stopped`].
    cause: Cell<Option<Cause>>,
}

/// The values of a `return`, once one has been run.
type Flow = Evaluated<Option<Vec<Value>>>;

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program, setup: Setup<'a>, observer: Option<&'a dyn Fn(Moment)>) -> Self {
        Self {
            fuel: setup.fuel.into(),
            setup,
            program,
            observer,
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
        wanted: usize,
    ) -> Evaluated<Vec<Value>> {
        match self.block(frame, body, wanted)? {
            Some(values) if values.len() == wanted => Ok(values),
            Some(values) => Err(self.stop(Cause::Results { wanted, given: values.len() })),
            None => Err(self.stop(Cause::NoReturn)),
        }
    }

    fn block(&self, frame: &mut Frame, block: &[Nested], wanted: usize) -> Flow {
        // Whether a branch of the `if` under way has been taken.
        let mut is_decided = false;
        for (at, nested @ Nested { line, clause, .. }) in block.iter().enumerate() {
            if is_decided && matches!(clause, Clause::ElseIf(_) | Clause::Else) {
                continue;
            }
            self.begin(frame, *line)?;
            let flow = match clause {
                Clause::Assign(targets, values) => self.assign(frame, targets, values).map(|()| None)?,
                Clause::Return(values) => Some(self.values(frame, values, wanted)?),
                Clause::Invariant(_) | Clause::Procedure(..) => None,
                Clause::If(condition) | Clause::ElseIf(condition) => {
                    is_decided = condition.holds(frame.context())?;
                    self.enter_if(is_decided, frame, nested, wanted)?
                }
                Clause::Else => self.enter_if(true, frame, nested, wanted)?,
                Clause::While(condition) => self.repeat(frame, condition, nested, wanted)?,
                Clause::For(counter) => self.count_through(frame, counter, nested, wanted)?,
            };
            let ends_line = flow.is_some() || block.get(at + 1).is_none_or(|next| next.line != *line);
            if ends_line && !clause.is_header() {
                self.report(frame, *line);
            }
            if flow.is_some() {
                return Ok(flow);
            }
        }
        Ok(None)
    }

    fn assign(&self, frame: &mut Frame, targets: &[Expression], values: &[Expression]) -> Evaluated<()> {
        let values = self.values(frame, values, targets.len())?;
        // Every subscript is worked out before anything is stored.
        let places = targets.iter().map(|target| frame.locate(target)).collect::<Evaluated<Vec<_>>>()?;
        places.into_iter().zip(values).try_for_each(|((name, path), value)| frame.store(name, &path, value))
    }

    /// A call that stands alone may give all that are wanted.
    fn values(&self, frame: &Frame, expressions: &[Expression], wanted: usize) -> Evaluated<Vec<Value>> {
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
        if values.len() == wanted {
            Ok(values)
        } else {
            Err(self.stop(Cause::Results { wanted, given: values.len() }))
        }
    }

    /// A header has been worked out, and its block is run if it `is_due`.
    fn enter_if(&self, is_due: bool, frame: &mut Frame, header: &Nested, wanted: usize) -> Flow {
        self.report(frame, header.line);
        if !is_due {
            return Ok(None);
        }
        self.standing.borrow_mut().around.push(header.line);
        frame.depth += BLOCK_DEPTH;
        let flow = self.block(frame, &header.block, wanted)?;
        frame.depth -= BLOCK_DEPTH;
        self.standing.borrow_mut().around.pop();
        Ok(flow)
    }

    fn repeat(&self, frame: &mut Frame, condition: &Expression, header: &Nested, wanted: usize) -> Flow {
        loop {
            self.begin(frame, header.line)?;
            let is_due = condition.holds(frame.context())?;
            let flow = self.enter_if(is_due, frame, header, wanted)?;
            if flow.is_some() || !is_due {
                return Ok(flow);
            }
        }
    }

    fn count_through(&self, frame: &mut Frame, counter: &Counter, header: &Nested, wanted: usize) -> Flow {
        let whole = |end: &Expression| end.whole_number("for", frame.context());
        let (mut at, last) = (whole(&counter.first)?, whole(&counter.last)?);
        let stride = counter.stride.as_ref().map_or(Ok(IBig::ONE), whole)?;
        if stride <= IBig::ZERO {
            return Err(Undefined::Operands("by".into()));
        }
        let is_within = |at: &IBig| if counter.is_down { *at >= last } else { *at <= last };
        if !is_within(&at) {
            return self.enter_if(false, frame, header, wanted);
        }
        while is_within(&at) {
            self.begin(frame, header.line)?;
            let value = frame.context().owned(Cow::Owned(Value::Scalar(at.clone().into())))?;
            frame.bind(&counter.name.name, value)?;
            if let flow @ Some(_) = self.enter_if(true, frame, header, wanted)? {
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

    pub(super) fn report(&self, frame: &Frame, line: usize) {
        if let Some(observer) = self.observer.filter(|_| frame.lender.is_none() && !self.is_repeating()) {
            observer(Moment { line, around: &self.standing.borrow().around, variables: frame });
        }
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

    pub(super) fn count(&self, sign: char) {
        let operation = match sign {
            _ if self.is_repeating() => return,
            '+' | '−' => ADD,
            '·' => MULTIPLY,
            '^' => return,
            _ => DIVIDE,
        };
        self.counts.set(self.counts.get() + operation);
    }
}
