use std::ops::{Add, Mul};

/// Arithmetic operations on single digits, counted as in Singer's remark 1.2.3: only those whose
/// result depends on the operands, so no comparing, copying or indexing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Additions and subtractions.
    pub add: u64,
    /// Multiplications.
    pub multiply: u64,
    /// Divisions. A quotient and its remainder are one each.
    pub divide: u64,
}

pub const ADD: Counts = Counts { add: 1, multiply: 0, divide: 0 };
pub const MULTIPLY: Counts = Counts { add: 0, multiply: 1, divide: 0 };
pub const DIVIDE: Counts = Counts { add: 0, multiply: 0, divide: 1 };

impl Counts {
    /// All operations together.
    pub fn total(self) -> u64 {
        self.add + self.multiply + self.divide
    }

    /// Those made after an earlier count.
    pub(crate) fn since(self, earlier: Self) -> Self {
        Self {
            add: self.add - earlier.add,
            multiply: self.multiply - earlier.multiply,
            divide: self.divide - earlier.divide,
        }
    }
}

impl Add for Counts {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            add: self.add + other.add,
            multiply: self.multiply + other.multiply,
            divide: self.divide + other.divide,
        }
    }
}

impl Mul<Counts> for u64 {
    type Output = Counts;

    #[inline]
    fn mul(self, counts: Counts) -> Counts {
        Counts { add: self * counts.add, multiply: self * counts.multiply, divide: self * counts.divide }
    }
}
