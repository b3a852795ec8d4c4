//! The statements of the proofs. A claim is written once, as a formula; the same tree is printed with
//! symbols, printed with a step's values, and evaluated by arithmetic that owes nothing to ours.

mod environment;
mod evaluate;
mod expression;
mod fourier;
mod function;
mod grammar;
mod print;
mod quantity;
mod rounding;
mod scope;
mod source;
#[cfg(test)]
mod tests;
mod value;

pub use environment::{Environment, Evaluated, Position, Undefined};
pub use evaluate::{Comparison, Context};
pub use expression::{Expression, Term};
pub use function::{SHARED, shared};
pub use grammar::{Items, KEYWORDS, NOTATION, Unexpected, whole};
pub use quantity::{MAX_BITS, MAX_BYTES, Quantity};
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use scope::MISSED;
pub use scope::Scope;
pub use source::{BRISKI, IVANOVIC, OURS, SINGER, SURVEY, Source};
pub use value::Value;

use crate::text::Math;
use expression::Statement;

/// What a claim is to the step that makes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClaimRole {
    /// What every step keeps true.
    Invariant,
    Fact,
    /// No more than the line of code just run, with its values.
    Line,
}

impl ClaimRole {
    pub fn name(self) -> &'static str {
        ["invariant", "fact", "line"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Claim {
    pub id: &'static str,
    pub role: ClaimRole,
    pub source: Source,
    /// Chains of relations parted by commas, perhaps as `premises ⇒ conclusions`.
    /// `≈` means within the scope's `ε`. `≡` means modulo its `modulus`, or failing that `≈`, or else `=`.
    pub formula: &'static str,
}

impl Claim {
    pub const fn new(id: &'static str, source: Source, formula: &'static str) -> Self {
        Self { id, role: ClaimRole::Fact, source, formula }
    }

    pub const fn invariant(id: &'static str, source: Source, formula: &'static str) -> Self {
        Self { id, role: ClaimRole::Invariant, source, formula }
    }

    pub const fn line(id: &'static str, source: Source, formula: &'static str) -> Self {
        Self { id, role: ClaimRole::Line, source, formula }
    }

    /// A claim that cannot be evaluated does not hold.
    pub fn holds(&self, scope: &Scope) -> bool {
        Statement::of(self.formula).holds(scope) == Some(true)
    }

    /// Whether its premises are true.
    pub fn applies(&self, scope: &Scope) -> bool {
        Statement::of(self.formula).applies(scope) != Some(false)
    }

    /// Whether it can be evaluated, and does not hold.
    pub fn is_false(&self, scope: &Scope) -> bool {
        Statement::of(self.formula).holds(scope) == Some(false)
    }

    pub fn symbols(&self, scope: &Scope) -> Math {
        print::statement(&Statement::of(self.formula), scope, print::Show::Symbols)
    }

    /// In symbols that belong to no step.
    pub fn in_general(&self) -> Math {
        print::statement(&Statement::of(self.formula), &Scope::default(), print::Show::General)
    }

    pub fn values(&self, scope: &Scope) -> Math {
        print::statement(&Statement::of(self.formula), scope, print::Show::Values)
    }
}
