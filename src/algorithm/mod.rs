//! The algorithms, each written once on digit vectors and generic over a recorder.
//!
//! Operands are slices of digits from the lowest up, without leading zeros. Numbers such as
//! (1.2.3) are those of S. Singer, *Aritmetički i algebarski algoritmi*, unless another work is named.

#![expect(clippy::needless_range_loop, reason = "the indices are the subscripts of the mathematics")]

pub mod add;
pub mod bits;
pub mod divide;
pub mod float;
pub mod integer;
pub mod multiply;
pub mod notation;
pub mod polynomial;
pub mod rational;
pub mod residue;
pub mod subtract;
pub mod transform;
