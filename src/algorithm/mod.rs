//! The algorithms, each written once on digit vectors and generic over a recorder.
//!
//! Operands are slices of digits from the lowest up, without leading zeros. Numbers such as
//! (1.2.3) are those of S. Singer, *Aritmetički i algebarski algoritmi*, unless another work is named.

pub mod add;
pub mod divide;
pub mod integer;
pub mod multiply;
pub mod notation;
pub mod polynomial;
pub mod rational;
pub mod subtract;
pub mod transform;
