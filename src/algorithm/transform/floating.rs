use crate::number::{Complex, Precision};
use crate::trace::{ADD, MULTIPLY, Recorder};
use std::iter::zip;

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
    /// From place h, the first h powers of the root of order 2h, so that a stage reads its own in order.
    /// None is a product of others, whose errors would pile up.
    roots: Vec<Complex>,
    precision: Precision,
}

impl Fft {
    pub fn new(n: usize, precision: Precision) -> Self {
        let mut roots = vec![Complex::default(); n];
        for k in 0..n / 2 {
            // A quarter turn is exact, and saves half of the sines.
            let turned = k.checked_sub(n / 4).filter(|_| n > 2).map(|k| roots[n / 2 + k]);
            roots[n / 2 + k] = turned
                .map_or_else(|| precision.round(Complex::root(k as i64, n)), |z| Complex::new(-z.im, z.re));
        }
        (1..n / 2).rev().for_each(|place| roots[place] = roots[2 * place]);
        Self { roots, precision }
    }

    /// Transforms `a`, which is in bit-reversed order. `inverse` uses ω⁻¹ and leaves the factor n.
    pub fn butterflies<E: From<Butterfly>>(
        &self,
        a: &mut [Complex],
        inverse: bool,
        rec: &mut impl Recorder<E>,
    ) {
        let round = |z| self.precision.round(z);
        for size in (1..=a.len().ilog2()).map(|stage| 1 << stage) {
            for (block, entries) in a.chunks_exact_mut(size).enumerate() {
                let (even, odd) = entries.split_at_mut(size / 2);
                for (k, ((x, y), &root)) in zip(zip(even, odd), &self.roots[size / 2..]).enumerate() {
                    let t = round(if inverse { root.conjugate() } else { root } * *y);
                    (*x, *y) = (round(*x + t), round(*x - t));
                    rec.count(4 * MULTIPLY + 6 * ADD);
                    rec.step(|| Butterfly { size, top: block * size + k, x: *x, y: *y }.into());
                }
            }
        }
    }

    /// The n entries, each at the place whose bits are those of its index backwards.
    pub fn reorder(n: usize, entry: impl Fn(usize) -> Complex) -> Vec<Complex> {
        // The places are visited in square tiles, whose reads lie together as their writes do.
        // In plain order nearly every read of a long transform would miss the cache.
        let side = if n < 64 { 1 } else { 8 };
        let mut reordered = vec![Complex::default(); n];
        for tile in (0..n / side).step_by(side) {
            for row in (tile..n).step_by(n / side) {
                (row..row + side).for_each(|place| reordered[place] = entry(bit_reversed(place, n)));
            }
        }
        reordered
    }
}

/// `index` with its log₂ n bits in reverse order.
pub fn bit_reversed(index: usize, n: usize) -> usize {
    index.reverse_bits().unbounded_shr(usize::BITS - n.ilog2())
}
