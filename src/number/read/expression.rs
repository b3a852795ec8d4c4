use crate::number::{Base, Digit};

/// What a text says, before anything is computed.
#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    /// Digits from the leading one down.
    Whole(Vec<Digit>, Base),
    Small(i64),
    /// The variable of a polynomial, or the imaginary unit.
    Letter,
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Negative(Box<Expression>),
    Inverse(Box<Expression>),
    Factorial(Box<Expression>),
    Root(Box<Expression>),
    Power(Box<[Expression; 2]>),
    Binomial(Box<[Expression; 2]>),
}

impl Expression {
    pub fn negative(self) -> Self {
        Self::Negative(self.into())
    }

    pub fn inverse(self) -> Self {
        Self::Inverse(self.into())
    }

    pub fn over(self, divisor: Self) -> Self {
        Self::Product(vec![self, divisor.inverse()])
    }

    pub fn raised(self, exponent: Self) -> Self {
        Self::Power([self, exponent].into())
    }

    /// `self` · baseⁿ
    pub fn scaled(self, base: Base, n: i64) -> Self {
        if n == 0 { self } else { Self::Product(vec![self, Self::power_of(base, n)]) }
    }

    /// Digits of which the last `places` follow the point, and then a `period` that repeats for ever.
    pub fn pointed(digits: Vec<Digit>, places: usize, period: Vec<Digit>, base: Base) -> Self {
        let mut value = Self::Whole(digits, base);
        if !period.is_empty() {
            let nines = Self::Sum(vec![Self::power_of(base, period.len() as i64), Self::Small(-1)]);
            value = Self::Sum(vec![value, Self::Whole(period, base).over(nines)]);
        }
        value.scaled(base, -(places as i64))
    }

    fn power_of(base: Base, n: i64) -> Self {
        Self::Small(base.get() as i64).raised(Self::Small(n))
    }
}
