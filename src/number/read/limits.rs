//! How much text, and how much work, a reader takes on.

use super::amount::OVERHEAD;
use super::{Limit, Reader, Shape};

/// However short its entries must be, a list may have as many bits as one number of this size.
const LIST_BITS: usize = 1 << 22;

impl Reader {
    /// In bytes. Binary with a gap after every digit is the longest sensible spelling of a number.
    pub(super) fn max_length(&self, shape: Shape) -> usize {
        let entries = if shape.is_list() { (512 * self.max_entries).min(2 * LIST_BITS) } else { 0 };
        (2 * self.max_bits).max(entries) + (1 << 16)
    }

    /// A term such as `- (12/13)*x^14` has ten.
    pub(super) fn max_tokens(&self) -> usize {
        10 * self.max_entries + (1 << 14)
    }

    /// Of all the values on the way, together.
    pub(super) fn all_bits(&self, shape: Shape) -> f64 {
        let room = if shape.is_list() { self.max_bits.max(LIST_BITS) } else { self.max_bits };
        4.0 * room as f64 + OVERHEAD * self.max_tokens() as f64
    }

    /// The limit to name for a text that is too long. That on its number or its list, if the start shows it.
    pub(super) fn why_so_long(&self, text: &str, shape: Shape) -> Limit {
        let is_listed = shape.is_list() || shape == Shape::Digits || text.starts_with('[');
        let (mut digits, mut numerals, mut run) = (0, 0, 0);
        for c in text.bytes().take(self.max_length(shape)) {
            match c {
                // Leading zeros count for nothing.
                b'0' if digits == 0 => {}
                b'0'..=b'9' => {
                    (digits, numerals, run) = (digits + 1, numerals + usize::from(run == 0), run + 1)
                }
                b' ' | b'\n' | b'\r' | b'\t' | b',' | b';' | b'[' | b'\'' | b'_' => run = 0,
                _ => break,
            }
            let bits = match is_listed {
                true if shape.is_list() => 3 * run,
                true => run.max(numerals * self.base.get().ilog2() as usize),
                false => 3 * digits,
            };
            if bits > self.max_bits + 32 {
                return Limit::Size;
            } else if shape.is_list() && numerals > 2 * self.max_entries {
                return Limit::Entries;
            }
        }
        Limit::Length(self.max_length(shape))
    }
}
