use super::Natural;

/// An integer as sign and magnitude. Zero is never negative.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Integer {
    negative: bool,
    magnitude: Natural,
}

impl Integer {
    pub fn new(negative: bool, magnitude: Natural) -> Self {
        Self { negative: negative && !magnitude.is_empty(), magnitude }
    }

    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// −1, 0 or 1.
    pub fn sign(&self) -> i32 {
        if self.negative { -1 } else { i32::from(!self.magnitude.is_empty()) }
    }

    pub fn negated(&self) -> Self {
        Self::new(!self.negative, self.magnitude.clone())
    }

    pub fn magnitude(&self) -> &Natural {
        &self.magnitude
    }

    pub fn into_magnitude(self) -> Natural {
        self.magnitude
    }
}

impl From<Natural> for Integer {
    fn from(magnitude: Natural) -> Self {
        Self::new(false, magnitude)
    }
}
