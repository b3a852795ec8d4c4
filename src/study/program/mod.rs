//! Running pseudocode on a lesson's operands, in place of its algorithm.

mod figure;
mod packing;
mod playback;
mod record;
mod statement;
mod transcript;

pub use playback::{Checked, Invariant, Playback};
pub use record::transcribe;

use super::{Job, Outcome, Results, Task};
use crate::claim::{Quantity, Scope, Value};
use crate::lesson::{About, CATALOGUE};
use crate::number::Base;
use crate::program::{FUEL, Failure, Lender, Machine, Program, Setup};
use crate::request::{Code, Kind, Parameter, Purpose, Refusal, Request};
use crate::text::{Language, Words};
use dashu_int::IBig;
use dashu_int::ops::RemEuclid;
use std::cell::OnceCell;
use std::rc::Rc;

/// The text on show for a request. Its remarks are in English, so that it is one text for all languages.
pub fn code(request: &Request) -> Result<String, Refusal> {
    let Job { about, form, .. } = Job::new(request, Purpose::Code)?;
    Ok(text(about, &form.request, &about.words(&Words::of(Language::English))))
}

/// A complete request's own program, or else the text that its exercise or its lesson starts from.
pub fn text(about: &About, request: &Request, words: &Words) -> String {
    let variant = request.get("variant").unwrap_or("");
    let task = request.get("task").and_then(|name| Task::named(name, about, variant).ok());
    let fault = about
        .faults
        .iter()
        .map(|breakage| breakage.fault)
        .find(|fault| request.get("fault") == Some(fault.0));
    match (request.get("code"), task) {
        (Some(text), _) => text.to_owned(),
        (None, Some(task)) => task.text(about, variant, words),
        (None, None) => about.listing(variant, fault).with_remarks(words),
    }
}

pub(super) fn run(request: &Request) -> Result<Outcome, Refusal> {
    let job = Job::new(request, Purpose::Code)?;
    let outcome = Machine::new(&parsed(&job)?, job.setup(), None).run();
    let (values, counts) = outcome.map_err(|failure| refusal(&failure, Code::Domain, &job))?;
    Ok(Outcome { results: job.results_of(values), counts })
}

pub(super) fn parsed(job: &Job) -> Result<Program, Refusal> {
    Program::parse(&job.text()).map_err(|failure| refusal(&failure, Code::Input, job))
}

/// `code` is its kind, unless it is a limit.
fn refusal(failure: &Failure, code: Code, job: &Job) -> Refusal {
    let code = if failure.cause.is_limit() { Code::Limit } else { code };
    code.of("code", failure.message()).at_line(failure.line + 1).spoken_as(&job.form.request)
}

/// The first sound program in the course that defines this procedure.
fn library(name: &str) -> Option<Rc<Lender>> {
    thread_local!(static LENDERS: OnceCell<Vec<Rc<Lender>>> = const { OnceCell::new() });
    let all = || CATALOGUE.iter().flat_map(|lesson| lenders(&lesson.about)).map(Rc::new).collect();
    LENDERS
        .with(|lenders| lenders.get_or_init(all).iter().find(|lender| lender.program.defines(name)).cloned())
}

fn lenders(about: &About) -> impl Iterator<Item = Lender> {
    let job = Job::new(&about.plain(), Purpose::Run).expect("a lesson's defaults are accepted");
    let base = (!job.form.has_base).then_some(Base::TWO);
    let programs = about.listings().filter_map(|listing| Program::parse(&listing.text()).ok());
    programs.map(move |program| Lender { program, base, settings: job.setup().settings })
}

impl Job {
    pub fn text(&self) -> String {
        text(self.about, &self.form.request, &self.words())
    }

    /// The names that a program is given.
    pub fn given_names(&self) -> impl Iterator<Item = &'static str> {
        let is_given = |parameter: &&Parameter| !matches!(parameter.kind, Kind::Base | Kind::Choice(_));
        self.about.parameters.iter().filter(is_given).map(|parameter| parameter.name).chain(["b"])
    }

    /// A scope without values, which says how a program's numbers are written.
    fn code_style(&self) -> Scope {
        if self.form.has_base { Scope::new(self.form.base) } else { Scope::in_decimal(self.code_base()) }
    }

    /// The base of a program's digits. A lesson without that parameter is about bits.
    pub(super) fn code_base(&self) -> Base {
        if self.form.has_base { self.form.base } else { Base::TWO }
    }

    pub(super) fn setup(&self) -> Setup<'static> {
        let (form, chosen) = (&self.form, self.problem.chosen());
        let setting = |&Parameter { name, kind }: &Parameter| {
            let chosen = chosen.iter().find(|(setting, _)| *setting == name).map(|(_, value)| *value);
            let is_number = matches!(kind, Kind::Count { .. } | Kind::Flag | Kind::Optional);
            is_number.then(|| (name, chosen.unwrap_or_else(|| form.count(name).into())))
        };
        let settings =
            self.about.parameters.iter().filter_map(setting).chain([("b", self.code_base().get())]);
        let operands = self.about.parameters.iter().filter(|parameter| parameter.is_operand());
        Setup {
            base: self.code_base(),
            operands: operands.map(|parameter| (parameter.name, self.operand(parameter))).collect(),
            settings: settings.map(|(name, value)| (name, Value::Scalar(value.into()))).collect(),
            results: self.about.has_algorithm().then(|| self.problem.result_names().len()),
            checks: false,
            library: &library,
            fuel: FUEL,
        }
    }

    fn operand(&self, parameter: &Parameter) -> Value {
        let (form, name) = (&self.form, parameter.name);
        if !parameter.is_list() {
            return match parameter.kind {
                Kind::Natural if form.has_base => {
                    Value::Digits { negative: false, digits: form.natural(name).to_vec() }
                }
                _ => Value::Scalar(form.fraction(name).clone().into()),
            };
        }
        let has_modulus = self.about.parameters.contains(&Parameter::MODULUS) && form.is_given("modulus");
        let modulus = has_modulus.then(|| Rc::new(IBig::from(form.count("modulus"))));
        let entries = form.list(name).iter().map(|entry| match &modulus {
            Some(modulus) => Quantity::Residue {
                value: entry.numerator().rem_euclid(&**modulus).into(),
                modulus: modulus.clone(),
            },
            None => entry.clone().into(),
        });
        Value::List(entries.collect())
    }

    pub(super) fn results_of(&self, values: Vec<Value>) -> Results {
        let base = self.code_base();
        // The blank page has one result: the list of all that was returned.
        let all = || vec![Value::List(values.iter().map(|value| value.clone().into_entry(base)).collect())];
        let values = if self.about.has_algorithm() { values } else { all() };
        Results::of(self.problem.result_names().iter().copied().zip(values), base)
    }
}
