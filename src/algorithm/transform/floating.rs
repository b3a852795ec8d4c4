use crate::number::{Complex, Precision};
use crate::trace::{ADD, MULTIPLY, Recorder};

/// Places `top` and `top + size / 2` of a block of this size took the values x and y.
pub struct Butterfly {
    pub size: usize,
    pub top: usize,
    pub x: Complex,
    pub y: Complex,
}

/// The fast Fourier transform of one length n, a power of two: âₖ = Σ aⱼ·ωʲᵏ with ω = e^(2πi/n).
///
/// Splitting p(x) = p₀(x²) + x·p₁(x²) and using ω^(k + n/2) = −ωᵏ, one product gives two values of p.
/// In bit-reversed order each block holds the even half, then the odd half, of a subsequence.
pub struct Fft {
    /// ω⁰ to ω^(n/2 − 1), each computed afresh so that errors do not pile up.
    roots: Vec<Complex>,
    precision: Precision,
}

impl Fft {
    pub fn new(n: usize, precision: Precision) -> Self {
        Self { roots: (0..n / 2).map(|k| precision.round(Complex::root(k as i64, n))).collect(), precision }
    }

    /// Transforms `a`, which is in bit-reversed order. `inverse` uses ω⁻¹ and leaves the factor n.
    pub fn butterflies<E: From<Butterfly>>(
        &self,
        a: &mut [Complex],
        inverse: bool,
        rec: &mut impl Recorder<E>,
    ) {
        let n = a.len();
        let round = |z| self.precision.round(z);
        for size in (1..=n.ilog2()).map(|stage| 1 << stage) {
            for block in (0..n).step_by(size) {
                for k in 0..size / 2 {
                    let (top, bottom) = (block + k, block + k + size / 2);
                    let root = self.roots[k * (n / size)];
                    let t = round(if inverse { root.conjugate() } else { root } * a[bottom]);
                    (a[top], a[bottom]) = (round(a[top] + t), round(a[top] - t));
                    rec.count(4 * MULTIPLY + 6 * ADD);
                    rec.step(|| Butterfly { size, top, x: a[top], y: a[bottom] }.into());
                }
            }
        }
    }

    /// `a` with each entry at the place whose bits are those of its index backwards.
    pub fn reorder(a: &[Complex]) -> Vec<Complex> {
        (0..a.len()).map(|place| a[bit_reversed(place, a.len())]).collect()
    }
}

/// `index` with its log₂ n bits in reverse order.
pub fn bit_reversed(index: usize, n: usize) -> usize {
    index.reverse_bits().unbounded_shr(usize::BITS - n.ilog2())
}
