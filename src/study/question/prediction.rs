//! Which claim will a fault break first?

use crate::claim::{Claim, ClaimRole};
use crate::study::{Random, Trace};
use crate::text::{Message, say};

const MAX_OPTIONS: usize = 4;
/// A failure is looked for in so many steps at most.
const HORIZON: usize = 2000;

#[derive(Clone, Debug, PartialEq)]
pub struct Prediction {
    /// The first step at which a claim fails.
    pub step: usize,
    /// Only one of them fails there, and none before.
    pub options: Vec<Claim>,
    pub right: usize,
}

impl Trace {
    /// `None` if no claim fails, or there is no other to choose.
    pub(crate) fn prediction(&self) -> Option<Prediction> {
        let step = self.violation_in(0..HORIZON)?;
        let at_failure = self.explain(step);
        let failing: Vec<_> =
            at_failure.claims.iter().filter(|claim| !claim.holds(&at_failure.scope)).collect();
        // Any other claim says more of the mistake than the invariant does.
        let right = **failing.iter().min_by_key(|claim| claim.role == ClaimRole::Invariant)?;
        // Those that are made near the failure are the likeliest to be suspected.
        let mut made: Vec<_> = (0..self.len().min(HORIZON)).map(|step| (step, self.explain(step))).collect();
        made.sort_by_key(|(other, _)| other.abs_diff(step));
        let fails_later =
            |claim: &Claim| made.iter().any(|(_, it)| it.claims.contains(claim) && !claim.holds(&it.scope));
        // One that holds wherever it is made, but is false at the failing step, could be taken for right.
        let is_fair = |claim: &Claim| !claim.is_false(&at_failure.scope) || fails_later(claim);
        let mut options = vec![right];
        for claim in made.iter().flat_map(|(_, explanation)| &explanation.claims) {
            let is_known = |other: &Claim| other.id == claim.id || other.formula == claim.formula;
            if options.len() < MAX_OPTIONS
                && !options.iter().chain(failing.iter().copied()).any(is_known)
                && is_fair(claim)
            {
                options.push(*claim);
            }
        }
        // The order goes by the numbers, so that a neighbour's place of the answer is no help.
        let mut random = Random::new(&self.job.form.request.clone().without("lang").link());
        random.shuffle(&mut options);
        let right = options.iter().position(|claim| *claim == right)?;
        (options.len() > 1).then_some(Prediction { step, options, right })
    }

    /// What becomes of a claim that was wrongly expected to fail first.
    pub(crate) fn fate_of(&self, claim: &Claim) -> Message {
        let failure = (0..self.len().min(HORIZON)).find_map(|step| {
            let explanation = self.explain(step);
            let failed =
                explanation.claims.iter().find(|it| it.id == claim.id && !it.holds(&explanation.scope))?;
            Some(failed.values(&explanation.scope))
        });
        let last_made = || {
            (0..self.len().min(HORIZON)).rev().map(|step| self.explain(step)).find_map(|explanation| {
                Some(explanation.claims.iter().find(|it| *it == claim)?.values(&explanation.scope))
            })
        };
        match failure {
            Some(values) => say!("fails-later", values),
            None => last_made().map_or(say!("answer-wrong"), |values| say!("still-holds", values)),
        }
    }
}
