/// One digit. Every base fits, and so a digit product plus two digits fits a `u64`.
pub type Digit = u32;

/// The base b of positional notation, from 2 to 2³².
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Base(u64);

impl Base {
    pub const MIN: u64 = 2;
    pub const MAX: u64 = 1 << Digit::BITS;
    pub const TWO: Self = Self(2);
    pub const WORD: Self = Self(Self::MAX);
    pub const TEN: Self = Self(10);
    pub const SIXTEEN: Self = Self(16);

    pub fn new(b: u64) -> Option<Self> {
        (Self::MIN..=Self::MAX).contains(&b).then_some(Self(b))
    }

    pub fn get(self) -> u64 {
        self.0
    }

    /// b − 1
    pub fn max_digit(self) -> Digit {
        (self.0 - 1) as Digit
    }

    /// How many bits one digit is worth.
    pub fn bits(self) -> f64 {
        (self.0 as f64).log2()
    }

    /// (⌊t / b⌋, t mod b)
    #[inline]
    pub fn split(self, t: u64) -> (u64, Digit) {
        // The test is lifted out of the loops, which then shift by a constant.
        if self == Self::WORD {
            return (t >> Digit::BITS, t as Digit);
        }
        (t / self.0, (t % self.0) as Digit)
    }

    /// [`Self::split`] for a sum of many digit products.
    pub fn split_wide(self, t: u128) -> (u128, Digit) {
        if let Ok(narrow) = t.try_into() {
            let (high, digit) = self.split(narrow);
            return (high.into(), digit);
        }
        let b = u128::from(self.0);
        (t / b, (t % b) as Digit)
    }
}
