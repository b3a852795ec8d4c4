//! Judging an answer, and saying what is wrong with it.

use super::answer::{TOLERANCE, read_answer};
use crate::claim::{Claim, Quantity, Scope};
use crate::lesson::{Answer, Correction, Question};
use crate::number::write;
use crate::request::Refusal;
use crate::study::{Trace, trace};
use crate::text::{Math, Message, filled, say};
use dashu_int::IBig;

/// A longer run is not made again under each fault, only to name a slip.
const MAX_RETRACED: usize = 2000;

/// A claim, and values with which it shows what is wrong with an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Hint(pub Claim, pub Scope);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Objection {
    /// Each answer as it was read, unless it was typed so.
    pub echoes: Vec<Math>,
    /// A known mistake that gives just this answer.
    pub slip: Option<Message>,
    /// The values that the answer would lead to, as equations.
    pub sequel: Vec<Math>,
    pub hint: Option<Hint>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right,
    Wrong(Objection),
    /// It is no number, and so does not count as a try.
    Unreadable(Refusal),
}

fn equation(name: &str, value: &Quantity) -> Math {
    filled(&format!("{name}=#"), &[value.math()])
}

impl Trace {
    /// The values that the question of a step speaks of.
    pub(crate) fn asked_scope(&self, step: usize, question: Question) -> Scope {
        self.explain(step).asking(question).scope
    }

    /// Judges what was typed into the blanks of a step's question. A choice is typed as its index.
    pub(crate) fn judge(&self, step: usize, question: Question, typed: &[String]) -> Verdict {
        match question.answer {
            Answer::Values(terms) => self.judge_values(step, question, terms, typed),
            Answer::Choice(choices, right) => match typed.first().and_then(|index| index.parse().ok()) {
                Some(chosen) if chosen == right => Verdict::Right,
                chosen => {
                    let correction = chosen.and_then(|chosen: usize| choices.get(chosen));
                    Verdict::Wrong(
                        correction.map(|&it| self.corrected(step, question, it)).unwrap_or_default(),
                    )
                }
            },
        }
    }

    fn corrected(&self, step: usize, question: Question, Correction(_, change): Correction) -> Objection {
        let before = self.explain(step - 1).scope.set("δ", change);
        let supposed = before.define("q̂", "q̂ + δ").define("r", "r − δ·v");
        let sequel =
            ["q̂", "r"].iter().filter_map(|name| Some(equation(name, &supposed.evaluate(name)?))).collect();
        Objection {
            sequel,
            hint: question.hints.first().map(|&claim| Hint(claim, supposed)),
            ..Objection::default()
        }
    }

    fn judge_values(
        &self,
        step: usize,
        question: Question,
        terms: &[&'static str],
        typed: &[String],
    ) -> Verdict {
        let (truth, language) = (self.asked_scope(step, question), self.job.form.request.language());
        let mut supposed =
            if truth.get("ε").is_some() { truth.clone().set("ε", TOLERANCE) } else { truth.clone() };
        let (mut is_right, mut echoes) = (true, Vec::new());
        for (index, term) in terms.iter().enumerate() {
            let text = typed.get(index).map_or("", |text| text.trim());
            let wanted = truth.evaluate(term).unwrap_or(f64::NAN.into());
            let (value, agrees) = match read_answer(&self.job.form, text, &wanted) {
                Ok(read) => read,
                Err(misread) => {
                    let refusal = Refusal::misread(term, misread, || say!("error-answer"));
                    return Verdict::Unreadable(refusal.beside_blank());
                }
            };
            if language.math(value.math()).to_string() != write::signed(text) {
                echoes.push(language.math(equation(term, &value)));
            }
            (supposed, is_right) = (supposed.set(term, value), is_right && agrees);
        }
        if is_right {
            return Verdict::Right;
        }
        let led_to = |(name, formula): &(&str, &str)| Some(equation(name, &supposed.evaluate(formula)?));
        let broken = question.hints.iter().find(|claim| !claim.holds(&supposed));
        Verdict::Wrong(Objection {
            echoes,
            slip: self.slip(step, question, terms, typed),
            sequel: question.sequel.iter().filter_map(led_to).collect(),
            hint: broken.map(|&claim| Hint(claim, supposed.clone())),
        })
    }

    /// The question's own slips come first, then those that any question has, then the lesson's faults.
    fn slip(&self, step: usize, question: Question, terms: &[&str], typed: &[String]) -> Option<Message> {
        let gives = |scope: &Scope, formulas: &[&str]| {
            let agrees = |(formula, text): (&&str, &String)| {
                let value = scope.evaluate(formula).map(|value| scope.reduced(value));
                value.is_some_and(|value| matches!(read_answer(&self.job.form, text, &value), Ok((_, true))))
            };
            formulas.iter().zip(typed).all(agrees)
        };
        let truth = self.asked_scope(step, question);
        if let Some(slip) = question.slips.iter().find(|slip| gives(&truth, slip.1)) {
            return Some(Message::new(slip.0));
        }
        match *terms {
            [first, second] if gives(&truth, &[second, first]) => return Some(say!("slip-swapped")),
            [only] if gives(&truth, &[&format!("−{only}")]) => return Some(say!("slip-sign")),
            _ => {}
        }
        let faults =
            self.job.about.faults.iter().filter(|_| self.job.fault.is_none() && self.len() <= MAX_RETRACED);
        let mut names = faults.map(|breakage| breakage.fault.0);
        let name = names.find(|name| {
            let Ok(broken) = trace(&self.job.form.request.clone().with("fault", name)) else { return false };
            let is_asked_too = step < broken.len() && broken.landmark(step).question == Some(question);
            is_asked_too
                && broken.violation_in(0..step).is_none()
                && gives(&broken.asked_scope(step, question), terms)
        })?;
        Some(say!("slip-fault", fault = self.job.words().text(format!("fault-{name}"))))
    }

    /// Whether a keypad of digits will do for the blanks of this step. It goes by the first questions of the run
    /// too, so that the keypad is seldom a hint at the sign.
    pub(crate) fn asks_for_naturals(&self, step: usize) -> bool {
        const SAMPLE: usize = 16;
        let is_natural = |step: usize| {
            let Some(question @ Question { answer: Answer::Values(terms), .. }) =
                self.landmark(step).question
            else {
                return true;
            };
            let truth = self.asked_scope(step, question);
            terms.iter().all(|term| {
                truth
                    .evaluate(term)
                    .is_some_and(|value| value.integer().is_some_and(|value| *value >= IBig::ZERO))
            })
        };
        self.outline.questions.iter().take(SAMPLE).map(|&step| step as usize).chain([step]).all(is_natural)
    }
}
