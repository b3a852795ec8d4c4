//! The sheet of paper that addition and subtraction share: two numbers, their carries, the result.

use crate::claim::Scope;
use crate::figure::{Cell, Columns, Link, Look, Row};
use crate::number::{Base, Digit, Digits, Natural};
use crate::text::{Math, Message, Rich, Role, filled, formula, say};

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub swapped: bool,
    /// The digits written so far, leading zeros and all.
    pub w: Vec<Digit>,
    /// The carry out of each finished column.
    pub carries: Vec<i64>,
    /// How many digits the result has, once that is known.
    pub length: Option<usize>,
}

impl Sheet {
    pub fn write(&mut self, digit: Digit, carry: i64) {
        self.w.push(digit);
        self.carries.push(carry);
    }

    pub fn copy(&mut self, digits: &[Digit], count: usize) {
        (0..count).for_each(|place| self.write(digits.at(place), 0));
    }

    pub fn carry_into(&self, i: usize) -> i64 {
        i.checked_sub(1).and_then(|below| self.carries.get(below)).copied().unwrap_or(0)
    }
}

/// What a step did to the sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Nothing,
    Column(usize),
    CopyFrom(usize),
    LastCarry,
    Finish,
}

/// A sheet with the numbers that it is about.
pub struct Page<'a> {
    pub base: Base,
    pub u: &'a Natural,
    pub sign: char,
    pub v: &'a Natural,
    pub sheet: &'a Sheet,
}

impl Page<'_> {
    pub fn scope(&self) -> Scope {
        let scope = Scope::new(self.base).digits("u", self.u).digits("v", self.v);
        scope.digits("w", &self.sheet.w).list("c", self.sheet.carries.iter().copied())
    }

    /// A message that names the operands.
    pub fn about_operands(&self, id: &'static str) -> Message {
        say!(id, u = Role::U.numeral(self.u, self.base), v = Role::V.numeral(self.v, self.base))
    }

    /// A message that can speak of everything in column i.
    pub fn about_column(&self, id: &'static str, i: usize) -> Message {
        let (b, digit) = (Role::Plain.of(self.base.get()), Role::Result.of(self.sheet.w.at(i)));
        let carry = Role::Active.of(self.sheet.carry_into(i + 1));
        say!(
            id,
            i,
            b,
            digit,
            carry,
            top = Role::U.of(self.u.at(i)),
            sum = self.terms(i),
            t = Role::Plain.of(self.total(i))
        )
    }

    /// Which of the three cases beyond v column i is: the carry goes on, ends here, or has ended.
    pub fn case_beyond_v(&self, i: usize) -> Option<usize> {
        let passes_on = if self.sign == '+' { self.base.max_digit() } else { 0 };
        (i >= self.v.len())
            .then(|| if self.sheet.carry_into(i) == 0 { 2 } else { usize::from(self.u.at(i) != passes_on) })
    }

    fn total(&self, i: usize) -> i64 {
        let v = i64::from(self.v.at(i));
        i64::from(self.u.at(i)) + if self.sign == '+' { v } else { -v } + self.sheet.carry_into(i)
    }

    /// The digits of column i, and the carry into it if there is one.
    fn terms(&self, i: usize) -> Math {
        let (sign, carry) = (self.sign, self.sheet.carry_into(i));
        let template = if carry == 0 { format!("# {sign} #") } else { format!("# {sign} # {sign} #") };
        filled(&template, &[Role::U.of(self.u.at(i)), Role::V.of(self.v.at(i)), Role::Active.of(carry.abs())])
    }

    pub fn columns(&self, stroke: Stroke) -> Columns {
        let Sheet { w, carries, length, .. } = self.sheet;
        let longer = self.u.len().max(self.v.len()).max(1);
        let mut c = Row::carries(carries);
        let mut u = Row::variable("u", self.u);
        let mut v = Row::variable("v", self.v).padded(longer, Cell::default()).signed(self.sign);
        let mut result = Row::new("w", w.iter().map(|&digit| Cell::new(digit, Role::Result)))
            .looking(Look::Struck, length.unwrap_or(w.len())..w.len())
            .padded(length.unwrap_or(longer), Cell::WAITING);
        let (mut focus, mut links, mut caption) = (w.len().saturating_sub(1), Vec::new(), Rich::default());
        match stroke {
            Stroke::Nothing => focus = length.map_or(0, |length| length.min(longer - 1)),
            Stroke::Column(i) => {
                let (out, digit) = (self.sheet.carry_into(i + 1), Role::Result.of(w.at(i)));
                let values = [
                    self.terms(i),
                    Role::Plain.of(self.total(i)),
                    Role::Active.of(out),
                    Role::Plain.of(self.base.get()),
                    digit,
                ];
                caption = Rich::sum(filled("# = # = #·# + #", &values));
                links.extend((out != 0).then(|| Link::Hop(("c".into(), i))));
                c = c.with([i], |_, cell| cell.arrive("c", i));
                result = result.with([i], |_, cell| cell.arrive("v", i));
            }
            Stroke::CopyFrom(i) => {
                focus = i;
                u = u.looking(Look::Lit, i..w.len());
                result = result.with(i..w.len(), |place, cell| cell.arrive("u", place));
            }
            Stroke::LastCarry => result = result.with([focus], |place, cell| cell.arrive("c", place)),
            Stroke::Finish if w.trimmed().is_empty() => {
                result = Row::number("w", &[], Role::Result).all(Look::Finished)
            }
            Stroke::Finish => result = Row::number("w", w.trimmed(), Role::Result).all(Look::Finished),
        }
        if self.sheet.swapped && w.is_empty() {
            u = u.with(0..longer, |place, cell| cell.from = Some(("v".into(), place)));
            v = v.with(0..longer, |place, cell| cell.from = Some(("u".into(), place)));
        }
        let rows = vec![c, u, v, result.named("w").labelled(formula("w")).ruled(0..longer + 1)];
        let banded = matches!(stroke, Stroke::Column(_));
        Columns {
            banded,
            numbered: true,
            links,
            caption: Some(caption),
            ..Columns::new(self.base, longer + 1, focus, rows)
        }
    }
}
