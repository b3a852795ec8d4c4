use crate::number::read::Shape;

/// Something that a lesson can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub name: &'static str,
    pub kind: Kind,
}

/// The operands come first. Their defaults are those of the lesson's first example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Natural,
    /// A natural number below the base.
    Digit,
    /// A natural number that fits the parameter `width`, in bits.
    Bits,
    Integer,
    Rational,
    /// Rational coefficients, with no leading zero.
    Polynomial,
    /// At least one rational entry.
    Vector,
    Base,
    /// The first is the default.
    Choice(&'static [&'static str]),
    Count {
        min: u32,
        max: u32,
        default: u32,
    },
    /// On unless it is `false` or `0`, so that a bare attribute switches it on.
    Flag,
    /// A natural number below 2³², or nothing.
    Optional,
}

impl Kind {
    /// `takes_digits` says whether whole operands are typed as digits in the working base.
    pub(super) fn shape(self, takes_digits: bool) -> Shape {
        match self {
            Self::Natural | Self::Digit | Self::Bits | Self::Integer if takes_digits => Shape::Digits,
            Self::Rational => Shape::Fraction,
            Self::Polynomial => Shape::Polynomial,
            Self::Vector => Shape::Vector,
            _ => Shape::Integer,
        }
    }
}

impl Parameter {
    pub const U: Self = Self::u(Kind::Natural);
    pub const V: Self = Self::v(Kind::Natural);
    pub const BASE: Self = Self { name: "base", kind: Kind::Base };
    pub const CUTOFF: Self = Self { name: "cutoff", kind: Kind::Optional };
    pub const MODULUS: Self = Self { name: "modulus", kind: Kind::Optional };

    pub const fn u(kind: Kind) -> Self {
        Self { name: "u", kind }
    }

    pub const fn v(kind: Kind) -> Self {
        Self { name: "v", kind }
    }

    pub const fn variant(variants: &'static [&'static str]) -> Self {
        Self { name: "variant", kind: Kind::Choice(variants) }
    }

    pub const fn count(name: &'static str, min: u32, max: u32, default: u32) -> Self {
        Self { name, kind: Kind::Count { min, max, default } }
    }

    pub fn is_operand(&self) -> bool {
        !matches!(self.kind, Kind::Base | Kind::Choice(_) | Kind::Count { .. } | Kind::Flag | Kind::Optional)
    }

    pub fn is_list(&self) -> bool {
        matches!(self.kind, Kind::Polynomial | Kind::Vector)
    }

    pub fn default(&self) -> String {
        match self.kind {
            Kind::Base => "10".to_owned(),
            Kind::Choice(choices) => choices[0].to_owned(),
            Kind::Count { default, .. } => default.to_string(),
            Kind::Flag => "false".to_owned(),
            _ => String::new(),
        }
    }
}
