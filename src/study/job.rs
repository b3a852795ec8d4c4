use super::{Indexing, Outcome, Results, Task, Trace};
use crate::lesson::{About, Breakage, Catalogued, Outputs, Problem};
use crate::program::Listing;
use crate::request::{Code, Form, Purpose, Refusal, Request};
use crate::text::{Words, say};
use crate::trace::{Counts, MAX_STEPS, Tape};
use std::rc::Rc;

/// The digit products that a browser gets through in about ten seconds.
const MAX_WORK: f64 = 2e9;

/// The names that any request may have besides its lesson's parameters.
pub const COMMON: [&str; 6] = ["lesson", "fault", "lang", "notation", "code", "task"];

/// A request that has been read and accepted.
#[derive(Clone)]
pub struct Job {
    pub about: &'static About,
    pub form: Form,
    pub fault: Option<&'static Breakage>,
    pub task: Option<Task>,
    /// About how many digit products it is worth.
    pub work: f64,
    pub problem: Rc<Problem>,
}

impl Job {
    pub fn new(request: &Request, purpose: Purpose) -> Result<Self, Refusal> {
        Self::read(request, purpose).map_err(|refusal| refusal.spoken_as(request))
    }

    /// For what only a lesson's own algorithm can do, such as being timed.
    pub fn of_algorithm(request: &Request, purpose: Purpose) -> Result<Self, Refusal> {
        let job = Self::new(request, purpose)?;
        let name = ["code", "task"].into_iter().find(|name| request.get(name).is_some()).unwrap_or("lesson");
        let refusal = || Code::Unknown.of(name, say!("error-no-algorithm")).spoken_as(request);
        if job.is_program() { Err(refusal()) } else { Ok(job) }
    }

    fn read(request: &Request, purpose: Purpose) -> Result<Self, Refusal> {
        let entry = Catalogued::named(request.get("lesson").unwrap_or(""))?;
        let about = &entry.about;
        let names = || about.parameters.iter().map(|parameter| parameter.name);
        if let Some((name, _)) =
            request.iter().find(|(name, _)| !names().chain(COMMON).any(|known| known == *name))
        {
            return Err(Refusal::unknown("parameter", name, name, names()));
        }
        let fault = request.get("fault").filter(|id| !id.is_empty()).map(|id| {
            let found = about.faults.iter().find(|breakage| breakage.fault.0 == id);
            found.ok_or_else(|| {
                Refusal::unknown("fault", "fault", id, about.faults.iter().map(|breakage| breakage.fault.0))
            })
        });
        let fault = fault.transpose()?;
        let work_of = |form: &Form| {
            let too_slow = || Code::Limit.of(Self::longest(about, form), say!("error-time"));
            Some((entry.work)(form)).filter(|&work| work <= MAX_WORK).ok_or_else(too_slow)
        };
        // The lengths are enough to refuse a run, and are known long before the values.
        let sketch = Form::sketch(about.parameters, Task::completed(about, request), purpose)?;
        let task = request.get("task").map(|name| Task::named(name, about, sketch.variant())).transpose()?;
        work_of(&sketch)?;
        let form = sketch.worked_out()?;
        let work = work_of(&form)?;
        Ok(Self { about, fault, task, work, problem: Problem::new(entry, &form)?.into(), form })
    }

    pub fn words(&self) -> Words {
        self.about.words(&Words::of(self.form.request.language()))
    }

    pub fn listing(&self) -> Listing {
        self.about.listing(self.form.variant(), self.fault.map(|breakage| breakage.fault))
    }

    /// Whether pseudocode is run in place of the algorithm.
    pub fn is_program(&self) -> bool {
        self.form.request.has_program()
    }

    /// The steps of the lesson's algorithm.
    pub fn trace(self) -> Result<Trace, Refusal> {
        let tape = self.record(&mut |_| {})?;
        Ok(Indexing::new(self, tape).finish())
    }

    pub fn count(&self) -> Result<Outcome, Refusal> {
        // Only a recorded run can make a fault.
        let (results, counts) = match self.fault {
            Some(_) => self.recorded(&mut |_| {}).map(|(_, results, counts)| (results, counts))?,
            None => self.problem.count(),
        };
        Ok(Outcome { results: Results::new(&results, self.form.base), counts })
    }

    /// Refuses, without recording, a trace that is sure to be too long.
    pub fn check_length(&self) -> Result<(), Refusal> {
        if self.problem.least_steps() > MAX_STEPS { Err(self.too_long()) } else { Ok(()) }
    }

    /// `report` hears now and then how many steps there are so far.
    pub fn record(&self, report: &mut dyn FnMut(usize)) -> Result<Tape, Refusal> {
        Ok(self.recorded(report)?.0)
    }

    fn recorded(&self, report: &mut dyn FnMut(usize)) -> Result<(Tape, Outputs, Counts), Refusal> {
        self.check_length()?;
        self.problem.record(self.fault.map(|breakage| breakage.fault), report).ok_or_else(|| self.too_long())
    }

    pub fn too_long(&self) -> Refusal {
        Code::Limit
            .of(Self::longest(self.about, &self.form), say!("error-steps"))
            .spoken_as(&self.form.request)
    }

    fn longest(about: &About, form: &Form) -> &'static str {
        about
            .operands()
            .reduce(|a, b| if form.length(b) > form.length(a) { b } else { a })
            .unwrap_or("lesson")
    }
}
