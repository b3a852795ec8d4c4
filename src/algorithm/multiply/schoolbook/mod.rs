//! Four orders in which to add up the digit products uᵢ·vⱼ·bⁱ⁺ʲ.

mod carry_last;
mod columns;
mod horner;
mod rows;

pub use carry_last::carry_last;
pub use columns::columns;
pub use horner::horner;
pub use rows::rows;

use crate::number::{Base, Digit, Natural};
use crate::trace::{Fault, events};

pub const SMALL_WORD: Fault = Fault("small-word");

events! {
    pub enum Event {
        Start => "start",
        /// The row of vⱼ begins.
        Row { j: usize } => "row",
        /// uᵢ·vⱼ, the digit at i + j and the carry came to t, which became `digit` and `carry`.
        Product { i: usize, j: usize, t: u64, digit: Digit, carry: u64 } => if *carry == 0 { "product" } else { "carry" },
        /// The row's last carry became its leading digit.
        RowEnd { j: usize, digit: Digit } => "row-end",
        /// Horner's scheme multiplied the sum so far by b.
        Shift { j: usize } => "shift",
        Partial { j: usize, p: Natural } => "partial",
        Sum { j: usize, w: Natural } => "sum",
        /// uᵢ·vⱼ joined its column, which now holds `sum`.
        Gather { i: usize, j: usize, sum: u128 } => "gather",
        /// Column k with the carry into it came to t, which became `digit` and `carry`.
        Settle { k: usize, t: u128, digit: Digit, carry: u128 } => "settle",
        Done { w: Natural } => "done",
    }
}

/// What is left of t in the faulty machine's word, which is one bit too short for b² − 1.
fn in_small_word(t: u128, base: Base) -> u128 {
    t % (1 << small_word_bits(base))
}

pub fn small_word_bits(base: Base) -> u32 {
    (u128::from(base.get()).pow(2) - 1).ilog2()
}
