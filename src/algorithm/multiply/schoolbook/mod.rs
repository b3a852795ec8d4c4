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
use crate::trace::{Fault, steps};

pub const SMALL_WORD: Fault = Fault("small-word");

steps! {
    /// There can be millions of these, so they set no variables. The lesson works those out for the step on show.
    pub enum SchoolbookStep {
        /// The row of vⱼ begins.
        Row { j: usize as _ } => "row",
        /// uᵢ·vⱼ, the digit at i + j and the carry came to t, which became `digit` and `carry`.
        Product {
            i: usize as _,
            j: usize as _,
            t: u64 as _,
            digit: Digit as _,
            carry: u64 as _,
            overflows: bool as _,
        } => if *carry == 0 { "product" } else { "carry" },
        /// The row's last carry became its leading digit.
        RowEnd { j: usize as _, digit: Digit as _ } => "row-end",
        /// Horner's scheme multiplied the sum so far by b.
        Shift { j: usize as _ } => "shift",
        /// It formed the row p = u·vⱼ.
        Partial { j: usize as _, p: Natural as _ } => "partial",
        /// It added that row to the sum.
        Sum { j: usize as _, w: Natural as _ } => "sum",
        /// uᵢ·vⱼ joined its column, which now holds `sum`.
        Gather { i: usize as _, j: usize as _, sum: u128 as _, overflows: bool as _ } => "gather",
        /// Column k with the carry into it came to t, which became `digit` and `carry`.
        Settle { k: usize as _, t: u128 as _, digit: Digit as _, carry: u128 as _ } => "settle",
    }
}

/// What is left of t in the faulty machine's word, which is one bit too short for b² − 1.
fn in_small_word(t: u128, base: Base) -> u128 {
    t % (1 << small_word_bits(base))
}

pub fn small_word_bits(base: Base) -> u32 {
    (u128::from(base.get()).pow(2) - 1).ilog2()
}
