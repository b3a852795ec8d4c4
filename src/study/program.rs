//! Running pseudocode on a lesson's operands, in place of its algorithm.

use super::{Job, Outcome, Results};
use crate::claim::{Quantity, Value};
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
    let job = Job::new(&request.clone().without("code"), Purpose::Code)?;
    let words = job.about.words(&Words::of(Language::English));
    Ok(request.get("code").map_or_else(|| job.listing().with_remarks(&words), str::to_owned))
}

pub(super) fn run(request: &Request, text: &str) -> Result<Outcome, Refusal> {
    let job = Job::new(&request.clone().without("code"), Purpose::Code)?;
    let refusal = |failure: Failure, code: Code| {
        let code = if failure.cause.is_limit() { Code::Limit } else { code };
        code.of("code", failure.message()).spoken_as(request)
    };
    let program = Program::parse(text).map_err(|failure| refusal(failure, Code::Input))?;
    let outcome = Machine::new(&program, job.setup(), None).run();
    let (values, counts) = outcome.map_err(|failure| refusal(failure, Code::Domain))?;
    Ok(Outcome { results: job.results_of(values), counts })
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
            results: self.problem.result_names().len(),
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
        Results::of(self.problem.result_names().iter().copied().zip(values), self.code_base())
    }
}
