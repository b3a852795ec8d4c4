//! A list above its even and its odd entries, or below them.

use crate::lesson::prelude::*;

/// The most entries of each half on show.
const MOST: usize = 4;

/// Where the entries of a list of some length stand, whole and parted.
#[derive(Clone, Copy)]
pub struct Parting {
    /// How many of each half are on show.
    pub shown: usize,
    is_cut: bool,
}

impl Parting {
    pub fn new(length: usize) -> Self {
        Self { shown: (length / 2).min(MOST), is_cut: length / 2 > MOST }
    }

    /// A column for names, and between the halves a gap.
    pub fn wiring(self, rows: f64) -> Wiring {
        Wiring::new((self.column(1, self.shown) + f64::from(u8::from(self.is_cut)) / 2.0, rows), (84.0, 36.0))
    }

    /// The column of entry j of the even half, 0, or the odd half, 1.
    pub fn column(self, half: usize, j: usize) -> f64 {
        (half * self.shown + j) as f64 + 0.6 * half as f64 + 0.5
    }

    /// Draws one half in a row, and gives the numbers of its knots.
    pub fn half(
        self,
        wiring: &mut Wiring,
        half: usize,
        row: f64,
        entry: &dyn Fn(usize) -> Entry,
    ) -> Vec<usize> {
        if self.is_cut {
            wiring.note((self.column(half, self.shown), row), 0.5, Entry::muted(formula("⋯")));
        }
        (0..self.shown).map(|j| wiring.boxed((self.column(half, j), row), entry(j))).collect()
    }

    pub fn name(self, wiring: &mut Wiring, half: usize, row: f64, name: &str) {
        wiring.note((self.column(half, 0) - 0.3, row), self.shown as f64 + 0.6, Entry::new(formula(name)));
    }

    /// Draws the whole list in a row, and gives the numbers of its knots.
    pub fn whole(
        self,
        wiring: &mut Wiring,
        name: &str,
        row: f64,
        entry: &dyn Fn(usize) -> Entry,
    ) -> Vec<usize> {
        wiring.note((0.0, row), 0.8, Entry::new(formula(name)));
        if self.is_cut {
            wiring.note((0.8 + 2.0 * self.shown as f64, row), 0.5, Entry::muted(formula("⋯")));
        }
        (0..2 * self.shown).map(|j| wiring.boxed((0.8 + j as f64, row), shaded(j % 2, entry(j)))).collect()
    }

    /// The list in row 0, whose entries travel to their halves in row 2.
    pub fn parted(self, wiring: &mut Wiring, names: [&str; 3], entry: &dyn Fn(usize) -> Entry) {
        let whole = self.whole(wiring, names[0], 0.0, entry);
        for half in 0..2 {
            let parted =
                self.half(wiring, half, 2.0, &|j| Entry { fresh: true, ..shaded(half, entry(2 * j + half)) });
            parted.iter().enumerate().for_each(|(j, &knot)| wiring.carry(whole[2 * j + half], knot));
            self.name(wiring, half, 2.85, names[1 + half]);
        }
    }
}

/// The odd entries are shaded, wherever they stand.
pub fn shaded(half: usize, entry: Entry) -> Entry {
    if half == 0 { entry.looking(Look::Plain) } else { entry.looking(Look::Tinted).coloured(Role::Active) }
}
