//! What a lesson says about one step.

use super::{Catalogued, Question};
use crate::claim::{Claim, Quantity, Scope, Source, Value};
use crate::request::{Parameter, Request};
use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    /// The lesson's words, which are for a step at which all goes well.
    pub narration: Message,
    /// The variables, and the ghosts of its cue.
    pub scope: Scope,
    pub variables: Scope,
    /// See [`super::Cue`].
    pub lines: &'static [&'static str],
    pub reading: &'static [(&'static str, &'static str)],
    pub claims: Vec<Claim>,
    /// The other algorithms that the step uses, as links to their lessons. The values in a link are
    /// formulas, but for that of `variant`, which without a value is the present one.
    pub opens: &'static [&'static str],
}

impl Explanation {
    /// With no proof behind it.
    pub fn told(narration: Message) -> Self {
        let (scope, variables) = Default::default();
        Self { narration, scope, variables, lines: &[], reading: &[], claims: Vec::new(), opens: &[] }
    }

    /// While a question is open, its hints take the place of all that would give the answer away.
    pub fn asking(self, question: Question) -> Self {
        let scope =
            question.letting.iter().fold(self.scope, |scope, (name, formula)| scope.define(name, formula));
        Self {
            narration: scope.telling(Message { id: question.prompt.into(), ..self.narration }),
            scope,
            variables: self.variables,
            lines: &[],
            reading: &[],
            claims: question.hints.to_vec(),
            opens: &[],
        }
    }

    /// The requests for the lessons that it opens into, with this step's values.
    pub fn inner_requests(&self) -> Vec<Request> {
        let filled = |link: &&str| {
            let link = Request::from_link(link);
            let about = Catalogued::about_of(&link)?;
            let value = |(name, formula): (&str, &str)| match self.scope.get(formula) {
                _ if name == "variant" && formula.is_empty() => {
                    self.narration.choice("variant").map(str::to_owned)
                }
                _ if ["lesson", "variant"].contains(&name) => Some(formula.to_owned()),
                Some(Value::List(entries)) => Some(format!(
                    "[{}]",
                    entries.iter().map(Quantity::to_string).collect::<Vec<_>>().join(", ")
                )),
                _ => self.scope.evaluate(formula).map(|value| value.to_string()),
            };
            let base = about
                .parameters
                .contains(&Parameter::BASE)
                .then(|| ("base", self.scope.shown_base().get().to_string()));
            base.map(Some).into_iter().chain(link.iter().map(|pair| Some((pair.0, value(pair)?)))).collect()
        };
        self.opens.iter().filter_map(filled).collect()
    }

    pub fn holds(&self) -> bool {
        self.claims.iter().all(|claim| claim.holds(&self.scope))
    }
}

/// Where a step lies in the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Whereabouts {
    /// The loops or calls that it is inside of, for stepping over and out.
    pub depth: usize,
    /// The name and number of its stretch of the slider.
    pub phase: (&'static str, usize),
}

/// A formula for the operations `T`, or the multiplications `M`, of a whole run, in the scope of its
/// last step. It begins with that letter and a relation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cost {
    pub claim: Claim,
    /// Whether the last step claims it. Otherwise it is only shown beside the count.
    pub proved: bool,
}

impl Cost {
    pub const fn proved(source: Source, formula: &'static str) -> Self {
        Self { claim: Claim::new("cost", source, formula), proved: true }
    }

    pub const fn guide(source: Source, formula: &'static str) -> Self {
        Self { proved: false, ..Self::proved(source, formula) }
    }

    /// What stands to the right of the relation.
    pub fn bound(&self) -> &'static str {
        self.claim.formula.splitn(3, ' ').last().unwrap_or("")
    }
}
