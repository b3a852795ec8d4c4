use std::f64::consts::TAU;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Complex {
    pub re: f64,
    pub im: f64,
}

impl Complex {
    pub const fn new(re: f64, im: f64) -> Self {
        Self { re, im }
    }

    /// e^(2πik/n), reflected from the first octant: exact on the axes, and accurate everywhere.
    pub fn root(k: i64, n: usize) -> Self {
        let n = n as i64;
        let eighths = k.rem_euclid(n) * 8;
        let (octant, rest) = (eighths / n, eighths % n);
        let from_axis = if octant % 2 == 0 { rest } else { n - rest };
        let (sin, cos) = (TAU * from_axis as f64 / (8 * n) as f64).sin_cos();
        let (re, im) = if matches!(octant, 1 | 2 | 5 | 6) { (sin, cos) } else { (cos, sin) };
        Self::new(if (2..6).contains(&octant) { -re } else { re }, if octant >= 4 { -im } else { im })
    }

    pub fn abs(self) -> f64 {
        self.re.hypot(self.im)
    }

    pub fn conjugate(self) -> Self {
        Self::new(self.re, -self.im)
    }
}

impl From<f64> for Complex {
    fn from(re: f64) -> Self {
        Self::new(re, 0.0)
    }
}

impl Add for Complex {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.re + other.re, self.im + other.im)
    }
}

impl Sub for Complex {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.re - other.re, self.im - other.im)
    }
}

impl Mul for Complex {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::new(self.re * other.re - self.im * other.im, self.re * other.im + self.im * other.re)
    }
}

/// The bits of mantissa that a floating-point machine keeps, at most those of an `f64`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Precision(pub u32);

impl Precision {
    pub const FULL: Self = Self(f64::MANTISSA_DIGITS);

    /// The largest relative error of one rounding.
    pub fn epsilon(self) -> f64 {
        1.0 / (1u64 << self.0) as f64
    }

    /// Rounds both parts to the nearest value that this machine can hold.
    #[inline]
    pub fn round(self, z: Complex) -> Complex {
        if self == Self::FULL {
            return z;
        }
        let last_place = 1u64 << (Self::FULL.0 - self.0);
        let round = |x: f64| f64::from_bits((x.to_bits() + last_place / 2) & !(last_place - 1));
        Complex::new(round(z.re), round(z.im))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_lie_where_sine_and_cosine_put_them() {
        for k in -40..40 {
            let (sin, cos) = (TAU * k as f64 / 32.0).sin_cos();
            assert!((Complex::root(k, 32) - Complex::new(cos, sin)).abs() < 1e-14, "k = {k}");
        }
        assert_eq!(Complex::root(2, 8), Complex::new(0.0, 1.0));
    }

    #[test]
    fn a_size_is_found_where_its_square_is_out_of_range() {
        for scale in [2f64.powi(700), 2f64.powi(-700)] {
            assert_eq!(Complex::new(3.0 * scale, -4.0 * scale).abs(), 5.0 * scale);
        }
    }

    #[test]
    fn a_short_mantissa_keeps_the_leading_bits() {
        assert_eq!(Precision(4).round(Complex::new(100.0, -19.1)), Complex::new(104.0, -20.0));
        assert_eq!(Precision::FULL.round(Complex::new(0.1, 0.7)), Complex::new(0.1, 0.7));
    }
}
