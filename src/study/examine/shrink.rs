//! Makes a failing input smaller for as long as it goes on failing.

use super::bench::Bench;
use super::flaw::Flaw;
use super::inputs::operands;
use crate::number::{Base, from_big, to_big, write};
use crate::request::{Kind, Parameter, Request};
use crate::study::Job;
use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

const FUEL: f64 = 3e6;

pub(super) fn smallest(bench: &mut Bench, mut job: Job, mut flaw: Flaw) -> (Job, Flaw) {
    let end = bench.spent() + FUEL;
    while let Some(found) = bench.first_flaw(smaller(&job).into_iter(), end - bench.spent()) {
        (job, flaw) = found;
    }
    (job, flaw)
}

/// The inputs that are one change simpler, the boldest changes first.
fn smaller(job: &Job) -> Vec<Request> {
    let (form, operands) = (&job.form, operands(job));
    let with = |operand: &Parameter, values: &[RBig]| {
        let text = values.iter().map(write::fraction).collect::<Vec<_>>().join(", ");
        (operand.name, if operand.is_list() { format!("[{text}]") } else { text })
    };
    let changed = |changes: Request| form.request.clone().overridden(&changes);
    let base = form.typed_base();
    let mut inputs = Vec::new();
    for &Parameter { name, kind } in job.about.parameters {
        let count = match kind {
            Kind::Count { min, .. } => u64::from(min)..u64::from(form.count(name)),
            Kind::Base => Base::MIN..base.get(),
            _ => continue,
        };
        let lower = [count.start, 10, count.end / 2, count.end.saturating_sub(1)];
        for value in lower.into_iter().filter(|value| count.contains(value)) {
            let mut changes = Request::default().with(name, value);
            // In a smaller base the digits at the edges stay at the edges.
            for operand in operands.iter().filter(|operand| kind == Kind::Base && !operand.is_list()) {
                let (name, text) = with(operand, &[rebased(form.fraction(operand.name), base, value)]);
                changes.set(name, text);
            }
            inputs.push(changed(changes));
        }
    }
    for operand in &operands {
        let values = form.list(operand.name);
        let mut lists: Vec<Vec<RBig>> = Vec::new();
        if values.len() > 1 {
            lists.push(values[..values.len() / 2].to_vec());
            lists.extend((0..values.len()).map(|at| [&values[..at], &values[at + 1..]].concat()));
        }
        for (at, value) in values.iter().enumerate() {
            let replaced = |simpler| [&values[..at], &[simpler], &values[at + 1..]].concat();
            lists.extend(simpler_fractions(value, base).into_iter().map(replaced));
        }
        inputs.extend(lists.iter().map(|list| changed([with(operand, list)].into_iter().collect())));
    }
    inputs
}

fn rebased(value: &RBig, from: Base, to: u64) -> RBig {
    let Some(smaller) = Base::new(to).filter(|_| value.is_int()) else { return value.clone() };
    let digit = |&digit: &u32| if digit < 2 { digit } else { (u64::from(digit) * to / from.get()) as u32 };
    let digits: Vec<_> = from_big(&value.numerator().unsigned_abs(), from).iter().map(digit).collect();
    IBig::from_parts(value.sign(), to_big(&digits, smaller)).into()
}

fn simpler_fractions(value: &RBig, base: Base) -> Vec<RBig> {
    let (top, bottom) = (value.numerator().unsigned_abs(), value.denominator());
    let fraction = |top: UBig, bottom: UBig| RBig::from_parts(IBig::from_parts(value.sign(), top), bottom);
    let mut simpler: Vec<_> =
        lesser(&top, base).into_iter().map(|top| fraction(top, bottom.clone())).collect();
    let bottoms = lesser(bottom, base).into_iter().filter(|bottom| !bottom.is_zero());
    simpler.extend(bottoms.map(|bottom| fraction(top.clone(), bottom)));
    simpler.extend((*value < RBig::ZERO).then(|| -value.clone()));
    simpler
}

/// Half of its digits, all but one of them, and the same with one digit lower.
fn lesser(value: &UBig, base: Base) -> Vec<UBig> {
    let digits = from_big(value, base).to_vec();
    let (low, high) = digits.split_at(digits.len() / 2);
    let mut all = vec![low.to_vec(), high.to_vec()];
    all.extend((0..digits.len()).rev().map(|at| [&digits[..at], &digits[at + 1..]].concat()));
    for (at, &digit) in digits.iter().enumerate().rev() {
        let lower = [0, 1, digit / 2, digit.saturating_sub(1)];
        all.extend(lower.map(|lower| [&digits[..at], &[lower], &digits[at + 1..]].concat()));
    }
    all.iter().map(|digits| to_big(digits, base)).filter(|lesser| lesser < value).collect()
}
