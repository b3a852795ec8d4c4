use crate::claim::{Claim, Scope};
use crate::lesson::{Answer, Explanation, Place, Question};
use crate::text::{Argument, Message};

/// What the steps with one event mean. Its message has the event's name, unless it says otherwise.
#[derive(Clone, Copy)]
pub struct Cue {
    event: &'static str,
    variant: &'static str,
    guard: &'static str,
    message: &'static str,
    phase: &'static str,
    depth: &'static str,
    lines: &'static [&'static str],
    case: &'static str,
    definitions: &'static [(&'static str, &'static str)],
    claims: &'static [Claim],
    opens: &'static [&'static str],
    pub(super) question: Option<Question>,
}

impl Cue {
    /// `phase` is the name of its stretch of the slider, after one `>` for each loop that it is inside
    /// of, and perhaps before a space and the variable that numbers the phase.
    pub const fn on(
        event: &'static str,
        phase: &'static str,
        lines: &'static [&'static str],
        case: &'static str,
    ) -> Self {
        Self {
            event,
            variant: "",
            guard: "",
            message: event,
            depth: "",
            phase,
            lines,
            case,
            definitions: &[],
            claims: &[],
            opens: &[],
            question: None,
        }
    }

    pub const fn in_variant(self, variant: &'static str) -> Self {
        Self { variant, ..self }
    }

    /// Only for steps at which this statement is true.
    pub const fn when(self, guard: &'static str) -> Self {
        Self { guard, ..self }
    }

    /// For steps inside calls, with the variable that counts those.
    pub const fn deeper_by(self, depth: &'static str) -> Self {
        Self { depth, ..self }
    }

    pub const fn saying(self, message: &'static str) -> Self {
        Self { message, ..self }
    }

    /// Names for the values of formulas: truths to hold the algorithm's values against.
    pub const fn letting(self, definitions: &'static [(&'static str, &'static str)]) -> Self {
        Self { definitions, ..self }
    }

    /// A claim whose premises are false at a step is left out there.
    pub const fn claiming(self, claims: &'static [Claim]) -> Self {
        Self { claims, ..self }
    }

    /// See [`Explanation::opens`].
    pub const fn opening(self, opens: &'static [&'static str]) -> Self {
        Self { opens, ..self }
    }

    pub const fn asking(
        self,
        prompt: &'static str,
        terms: &'static [&'static str],
        hints: &'static [Claim],
    ) -> Self {
        Self { question: Some(Question::values(prompt, terms, hints)), ..self }
    }

    /// The hint is shown with the values of the step before.
    pub const fn choosing(
        self,
        prompt: &'static str,
        choices: &'static [&'static str],
        right: usize,
        hints: &'static [Claim],
    ) -> Self {
        Self { question: Some(Question { prompt, answer: Answer::Choice(choices, right), hints }), ..self }
    }

    pub(super) fn fits(&self, event: &str, variant: &str, scope: &Scope) -> bool {
        self.event == event
            && [variant, ""].contains(&self.variant)
            && (self.guard.is_empty() || scope.bears_out(self.guard))
    }

    pub(super) fn place(&self, scope: &Scope) -> Place {
        let phase = self.phase.trim_start_matches('>');
        let (name, counter) = phase.split_once(' ').unwrap_or((phase, ""));
        let value =
            |name| scope.get(name).and_then(|value| value.quantity(scope.base).small()).unwrap_or(0) as usize;
        Place::numbered(self.phase.len() - phase.len() + value(self.depth), name, value(counter))
    }

    pub(super) fn defined(&self, scope: &Scope) -> Scope {
        self.definitions
            .iter()
            .fold(scope.clone(), |scope, (name, definition)| scope.define(name, definition))
    }

    pub(super) fn explain(&self, scope: &Scope, variant: &'static str) -> Explanation {
        let scope = self.defined(scope);
        let narration = scope.telling(Message::new(self.message)).with("variant", Argument::Choice(variant));
        let claims: Vec<_> = self.claims.iter().copied().filter(|claim| claim.applies(&scope)).collect();
        Explanation::new(narration, scope).at(self.lines).by(self.case).claiming(&claims).opening(self.opens)
    }
}
