//! Whether a program with the right results gets them by the lesson's means, and as quickly.

use super::aim::{Operands, Operation, built, is_about_speed};
use super::bench::{own_program, run, wrong_result};
use super::flaw::{Flaw, Objection};
use super::inputs::{operands, plain};
use super::meter::Meter;
use crate::claim::Value;
use crate::number::write;
use crate::program::{Cause, Failure, Program, Setup, is_builtin};
use crate::request::{Form, Kind, Purpose, Request};
use crate::study::{Job, Random};
use crate::text::{Message, say};

/// The longer of the two lengths that are compared: the first of these that the lesson's text manages.
const LENGTHS: [usize; 3] = [64, 32, 16];
const STRETCH: usize = 4;
const OWN_FUEL: f64 = 8e5;
const FUEL: f64 = 2.5e6;
/// Over this stretch n² grows by 16, and n^1.585 by 9. Lower terms blur such figures by a quarter,
/// so only a growth that is clearly the former, and clearly not the lesson's, counts against a program.
const NEARLY_QUADRATIC: f64 = 12.5;
const SLACK: f64 = 1.25;
/// Less growth than this is no growth with the length of the operands.
const LEAST_GROWTH: f64 = 2.0;

struct Measured {
    meter: Meter,
    results: Vec<Value>,
}

fn measure(program: &Program, probe: &Job, fuel: f64, short_digits: usize) -> Result<Measured, Failure> {
    let meter = Meter::new(short_digits);
    let results = run(program, Setup { fuel, ..probe.setup() }, Some(&meter)).0?;
    Ok(Measured { meter, results })
}

/// Ordinary operands of this length in base 10, with the lesson's usual settings.
fn probe(job: &Job, length: usize) -> Option<Job> {
    let (about, mut random) = (job.about, Random::new("probe"));
    let variant: Request = plain(job).iter().filter(|(name, _)| *name == "variant").collect();
    let mut request = about.plain().overridden(&variant);
    // These say how much of the operands is worked on.
    for name in ["width", "index", "precision"].into_iter().filter(|name| about.plain().get(name).is_some()) {
        request.set(name, (length / 2).to_string());
    }
    let settings = Form::read(&about.settings(), request.clone(), Purpose::Run).ok()?;
    let is_division = built(about).is_some_and(|(operation, _)| operation == Operation::Quotient);
    let mut attempt = |tries: usize| {
        for (at, operand) in operands(job).into_iter().enumerate() {
            // One quotient digit needs a divisor nearly as long as the dividend.
            let length = if is_division && at > 0 && tries == 0 { length / 2 } else { length };
            let text = random.operand(operand.kind, length, &settings, false);
            let is_negated = operand.kind == Kind::Integer && at == 0 && !text.starts_with('-');
            request.set(operand.name, if is_negated { format!("-{text}") } else { text });
        }
        let job = Job::new(&request, Purpose::Run).ok()?;
        let is_trivial =
            |name: &str| name == "v" && job.form.list(name).iter().all(|v| *v < 2.into() && *v >= 0.into());
        (!about.operands().any(is_trivial)).then_some(job)
    };
    (0..20).find_map(&mut attempt)
}

/// What there is to say of its growth, or else what is wrong with its method.
pub(super) fn judge(job: &Job, program: &Program) -> Result<Vec<Message>, Objection> {
    let (own, is_about_speed) = (own_program(job), is_about_speed(job.about));
    let short_digits = |length: usize| if is_about_speed { length / STRETCH } else { 0 };
    let managed = |length: usize| {
        let probe = probe(job, length)?;
        Some((length, measure(&own, &probe, OWN_FUEL, short_digits(length)).ok()?, probe))
    };
    let Some((length, own_long, long)) = LENGTHS.into_iter().find_map(managed) else { return Ok(Vec::new()) };
    let found_long = match measure(program, &long, FUEL, short_digits(length)) {
        Ok(found) => found,
        Err(failure) if failure.cause != Cause::Time => {
            return Err(Objection::Flaw(long.into(), Flaw::Fails(failure)));
        }
        Err(_) if is_about_speed => {
            return Err(Objection::Method(vec![say!("examine-outgrows"), say!("examine-slow", length)]));
        }
        Err(_) => return Ok(vec![say!("examine-slow", length)]),
    };
    if let Some(flaw) = wrong_result(&long, found_long.results.clone()) {
        return Err(Objection::Flaw(long.into(), flaw));
    }
    if let Some(objection) =
        shortcut(job, &found_long, &own_long).or_else(|| loan(job, &found_long, &own_long))
    {
        return Err(Objection::Method(vec![objection]));
    }
    let growth = |program, long: &Measured| {
        let short = measure(program, &probe(job, length / STRETCH)?, FUEL, 0).ok()?;
        Some(long.meter.work.get() / short.meter.work.get()).filter(|growth| growth.is_finite())
    };
    let Some((found, wanted)) =
        growth(program, &found_long).zip(growth(&own, &own_long)).filter(|(_, own)| *own >= LEAST_GROWTH)
    else {
        return Ok(Vec::new());
    };
    let times = |growth: f64| crate::text::Math::Number(write::real(growth, 1));
    let kind = if operands(job)[0].is_list() { "entries" } else { "digits" };
    let told = say!(
        "examine-growth",
        kind,
        short = length / STRETCH,
        long = length,
        found = times(found),
        wanted = times(wanted)
    );
    if !is_about_speed || found <= NEARLY_QUADRATIC.max(SLACK * wanted) {
        let advice = (found > 2.0 * wanted).then(|| say!("examine-wasteful"));
        return Ok([told].into_iter().chain(advice).collect());
    }
    // With a long base case, a fast method shows itself only later.
    let longer = stretched(&long, length).and_then(|probe| measure(program, &probe, FUEL, 0).ok());
    match longer.map(|longer| longer.meter.work.get() / found_long.meter.work.get()) {
        Some(later) if later <= NEARLY_QUADRATIC => Ok(vec![
            told,
            say!("examine-growth-later", short = length, long = length * STRETCH, found = times(later)),
        ]),
        _ => Err(Objection::Method(vec![say!("examine-outgrows"), told])),
    }
}

/// Longer operands with the same cutoff, which the lesson would otherwise raise.
fn stretched(job: &Job, length: usize) -> Option<Job> {
    let mut request = probe(job, length * STRETCH)?.form.request;
    for (name, cutoff) in job.problem.chosen().into_iter().filter(|(name, _)| *name == "cutoff") {
        request.set(name, cutoff.to_string());
    }
    Job::new(&request, Purpose::Run).ok()
}

fn line(index: Option<usize>) -> String {
    (index.unwrap_or(0) + 1).to_string()
}

/// It uses the operation that it should build, where the lesson's text does without.
fn shortcut(job: &Job, found: &Measured, own: &Measured) -> Option<Message> {
    let aim @ (operation, operands) = built(job.about)?;
    let line_of =
        |run: &Measured| run.meter.uses.borrow().iter().find(|seen| seen.what == aim).map(|seen| seen.line);
    let at = line_of(found).filter(|_| line_of(own).is_none())?;
    let operands = match operands {
        Operands::Long => "long",
        Operands::LongAndShort | Operands::LongAndPower => "whole",
        Operands::Signed => "signed",
        Operands::Fractions => "fractions",
        Operands::Polynomials => "polynomials",
    };
    Some(say!("examine-shortcut", line = line(at), operation = operation.name(), operands))
}

/// It leaves the work to the lesson's own procedure, or to one that gives the result outright.
fn loan(job: &Job, found: &Measured, own: &Measured) -> Option<Message> {
    let (loans, own_loans) = (found.meter.loans.borrow(), own.meter.loans.borrow());
    let is_of_lesson = |name: &str| {
        job.about
            .listings()
            .any(|listing| Program::parse(&listing.text()).is_ok_and(|text| text.defines(name)))
    };
    let base = job.code_base();
    let is_result = |values: &[Value]| values[0].quantity(base) == found.results[0].quantity(base);
    let seen = loans.iter().find(|seen| {
        let (name, values) = &seen.what;
        let does_all =
            if is_builtin(name) { name == job.about.id } else { is_of_lesson(name) || is_result(values) };
        does_all && own_loans.iter().all(|own| own.what.0 != *name)
    })?;
    Some(say!("examine-loan", line = line(seen.line), name = seen.what.0.clone()))
}
