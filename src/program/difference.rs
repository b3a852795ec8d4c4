//! How one listing differs from another, line by line.

use super::{Line, Listing};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Same,
    /// New, or in place of another line.
    Changed,
    /// A line of the old listing with nothing in its place.
    Removed,
}

/// The lines of `new`, and between them those of `old` that are simply gone.
pub fn difference(Listing(old): &Listing, Listing(new): &Listing) -> Vec<(Line, Change)> {
    let is_same = |i: usize, j: usize| old[i].text == new[j].text;
    // The longest common subsequence of old[i..] and new[j..].
    let mut common = vec![vec![0; new.len() + 1]; old.len() + 1];
    for (i, j) in (0..old.len()).rev().flat_map(|i| (0..new.len()).rev().map(move |j| (i, j))) {
        common[i][j] =
            if is_same(i, j) { common[i + 1][j + 1] + 1 } else { common[i + 1][j].max(common[i][j + 1]) };
    }
    let (mut i, mut j, mut lines) = (0, 0, Vec::new());
    while i < old.len() || j < new.len() {
        let has_both = i < old.len() && j < new.len();
        let change = if has_both && is_same(i, j) {
            Change::Same
        } else if j == new.len() || has_both && common[i][j] > common[i + 1][j + 1].max(common[i][j + 1]) {
            Change::Removed
        } else {
            Change::Changed
        };
        let replaces = has_both && common[i][j] == common[i + 1][j + 1];
        lines.push((if change == Change::Removed { old[i] } else { new[j] }, change));
        i += usize::from(change != Change::Changed || replaces);
        j += usize::from(change != Change::Removed);
    }
    lines
}
