//! What a viewer is asked before a step is shown.

use crate::claim::Claim;

/// Names, each with the formula for its value.
type Definitions = &'static [(&'static str, &'static str)];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Question {
    /// A message, which may use the arguments of the step's narration.
    pub prompt: &'static str,
    pub answer: Answer,
    /// Claims that only the right answer satisfies, and that show nothing else of this step.
    pub hints: &'static [Claim],
    /// What it speaks of besides the step's variables.
    pub letting: Definitions,
    /// Where one of these statements is true, it is too easy for a place in a sample.
    pub trivial: &'static [&'static str],
    pub slips: &'static [Slip],
    /// What an answer leads to, for showing where a wrong one would go.
    pub sequel: Definitions,
    /// Whether only a sequence asks it. Saved progress counts the others, so they cannot be added to.
    pub is_further: bool,
    /// Whether the figure is to stay at the step before, since the very shape of this one would tell.
    pub looks_back: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    /// The values of these terms in the step's scope.
    Values(&'static [&'static str]),
    /// One of these, and the index of the right one. The hints speak of the step before, once so corrected.
    Choice(&'static [Correction], usize),
}

/// A message, and what it adds to the estimate `q̂` whose remainder is `r`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Correction(pub &'static str, pub i32);

/// A known mistake: the message that names it, and the formula that it gives for each term.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slip(pub &'static str, pub &'static [&'static str]);

impl Correction {
    pub const ALL: &[Self] = &[Self("choice-lower", -1), Self("choice-keep", 0), Self("choice-raise", 1)];
    pub const UPWARD: &[Self] = Self::ALL.split_at(1).1;
}

impl Question {
    const fn new(prompt: &'static str, answer: Answer, hints: &'static [Claim]) -> Self {
        Self {
            prompt,
            answer,
            hints,
            letting: &[],
            trivial: &[],
            slips: &[],
            sequel: &[],
            is_further: false,
            looks_back: matches!(answer, Answer::Choice(..)),
        }
    }

    pub const fn values(
        prompt: &'static str,
        terms: &'static [&'static str],
        hints: &'static [Claim],
    ) -> Self {
        Self::new(prompt, Answer::Values(terms), hints)
    }

    pub const fn further(
        prompt: &'static str,
        terms: &'static [&'static str],
        hints: &'static [Claim],
    ) -> Self {
        Self { is_further: true, looks_back: true, ..Self::values(prompt, terms, hints) }
    }

    pub const fn choice(
        prompt: &'static str,
        choices: &'static [Correction],
        right: usize,
        hints: &'static [Claim],
    ) -> Self {
        Self::new(prompt, Answer::Choice(choices, right), hints)
    }
}
