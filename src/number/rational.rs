use super::{Integer, Natural};

/// A fraction. Algorithms keep it in lowest terms (1.8.2), and zero is 0/1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rational {
    pub top: Integer,
    pub bottom: Natural,
}

impl Rational {
    pub fn is_zero(&self) -> bool {
        self.top.sign() == 0
    }

    pub fn negated(&self) -> Self {
        Self { top: self.top.negated(), bottom: self.bottom.clone() }
    }
}

impl Default for Rational {
    fn default() -> Self {
        Integer::default().into()
    }
}

impl From<Integer> for Rational {
    fn from(top: Integer) -> Self {
        Self { top, bottom: Natural::one() }
    }
}
