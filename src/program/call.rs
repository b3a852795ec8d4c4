//! A call of a procedure, the program's own or one that another lesson lends.

use super::frame::{Bindings, Frame};
use super::machine::{Errand, Machine, Wanted};
use super::nest::Nested;
use super::watch::Deed;
use super::{Cause, Clause, Lender};
use crate::claim::{Evaluated, Undefined, Value};
use crate::number::Base;
use std::borrow::Cow;
use std::rc::Rc;

const MAX_CALLS: usize = 5000;
/// The stack that a call takes, as [`Frame::depth`] counts it.
const CALL_DEPTH: usize = 8;

/// All that a call's results depend on. It outlives its caller's frame, so it can be put off.
#[derive(Clone)]
pub(super) struct Call {
    name: String,
    /// Whose procedure it is, if not the program's own.
    lender: Option<Rc<Lender>>,
    base: Base,
    settings: Rc<Bindings>,
    arguments: Vec<Value>,
    /// The number of results, and the base in which the caller reads digits.
    wanted: Wanted,
    caller_base: Base,
}

impl Call {
    /// Takes on what a borrowed procedure needs of its own lesson.
    fn adopt(&mut self, lender: Rc<Lender>) {
        let settings = Rc::make_mut(&mut self.settings);
        for (name, value) in &lender.settings {
            settings.entry((*name).to_owned()).or_insert_with(|| value.clone());
        }
        if let Some(base) = lender.base {
            self.base = base;
            settings.insert("b".to_owned(), Value::Scalar(base.get().into()));
        }
        self.lender = Some(lender);
    }
}

impl Machine<'_> {
    pub(super) fn call(
        &self,
        caller: &Frame,
        name: &str,
        arguments: Vec<Cow<Value>>,
        depth: usize,
        wanted: Wanted,
    ) -> Evaluated<Vec<Value>> {
        if self.errand() == Errand::Looking {
            return Err(Undefined::Stopped);
        }
        let mut call = Call {
            name: name.to_owned(),
            lender: caller.lender.clone(),
            base: caller.base,
            settings: caller.lent_settings()?,
            arguments: Vec::new(),
            wanted,
            caller_base: caller.base,
        };
        if !caller.program().defines(name) {
            let lender = (self.setup.library)(name);
            call.adopt(lender.ok_or_else(|| self.stop(Cause::NoProcedure(name.to_owned())))?);
        }
        for argument in arguments {
            call.arguments.push(caller.handed(caller.context().owned(argument)?, call.base)?);
        }
        self.report(caller, Deed::Call)?;
        let is_loan = caller.lender.is_none() && call.lender.is_some();
        let values = self.perform(call, depth + CALL_DEPTH)?;
        self.watcher().filter(|_| is_loan).inspect(|watcher| watcher.loan(name, &values));
        Ok(values)
    }

    /// Runs the procedure at once. The machine then stands where it stood.
    pub(super) fn invoke(&self, call: Call, depth: usize) -> Evaluated<Vec<Value>> {
        let Call { name, lender, base, settings, arguments, wanted, caller_base } = call;
        let program = self.program_of(lender.as_deref());
        let Some(procedure @ Nested { clause: Clause::Procedure(heading, parameters), .. }) =
            program.procedures.get(&name)
        else {
            unreachable!("the procedure was looked up when it was called");
        };
        if parameters.len() != arguments.len() {
            return Err(self.stop(Cause::Arguments {
                name,
                wanted: parameters.len(),
                given: arguments.len(),
            }));
        }
        self.spend(16.0)?;
        let mut frame =
            Frame { lender: lender.clone(), base, settings: Some(settings), depth, ..Frame::new(self) };
        for (parameter, argument) in parameters.iter().zip(arguments) {
            frame.bind(&parameter.name, argument)?;
        }
        let line = self.enter_call(procedure.line, lender.is_some().then_some(name))?;
        self.report(&frame, Deed::Enter(heading, parameters))?;
        let values = self.returned(&mut frame, &procedure.block, wanted)?;
        self.leave_call(line, lender.is_some());
        self.hold(0, frame.held)?;
        values.into_iter().map(|value| frame.handed(value, caller_base)).collect()
    }

    /// Gives the line to come back to.
    fn enter_call(&self, header: usize, borrowed: Option<String>) -> Evaluated<usize> {
        let standing = &mut *self.standing.borrow_mut();
        if standing.calls == MAX_CALLS {
            return Err(self.stop(Cause::Depth));
        }
        standing.calls += 1;
        standing.around.extend([standing.line, header]);
        standing.borrowed.extend(borrowed);
        Ok(standing.line)
    }

    fn leave_call(&self, line: usize, is_borrowed: bool) {
        let standing = &mut *self.standing.borrow_mut();
        standing.calls -= 1;
        standing.around.truncate(standing.around.len() - 2);
        standing.borrowed.pop_if(|_| is_borrowed);
        standing.line = line;
    }
}
