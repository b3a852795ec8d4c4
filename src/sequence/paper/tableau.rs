//! Squared paper to work on: the tableau of a school method with nothing in it but the operands.
//! Its shape goes by their lengths alone, so it tells nothing of the answer.

use crate::number::Digit;
use crate::study::Job;
use crate::text::Language;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub enum Square {
    Empty,
    /// For a carry.
    Small,
    Text(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tableau {
    /// Each with its row and its column, counted from the top left.
    pub squares: Vec<(usize, usize, Square)>,
    /// Lines above these rows, along these columns.
    pub rules: Vec<(usize, Range<usize>)>,
}

impl Tableau {
    /// The width of the page, in squares.
    pub const COLUMNS: usize = 23;
    const MAX_ROWS: usize = 16;

    /// Plain squares, for a method that has no tableau or whose own would not fit.
    pub fn of(job: &Job, language: Language) -> Self {
        let digits = |name| job.form.natural(name).to_vec();
        let variant = job.form.variant();
        let own = match job.about.id {
            "add" => Some(Self::columns(&digits("u"), '+', &digits("v"))),
            "subtract" => Some(Self::columns(&digits("u"), '−', &digits("v"))),
            "multiply-digit" => Some(Self::columns(&digits("u"), '×', &digits("v"))),
            "multiply" if ["rows", "horner"].contains(&variant) => {
                Some(Self::product(&digits("u"), &digits("v"), variant == "horner"))
            }
            "divide" | "divide-digit" => {
                Self::division(&digits("u"), &digits("v"), !["", "exact"].contains(&variant), language)
            }
            _ => None,
        };
        let fits = |it: &Self| {
            it.width() <= Self::COLUMNS && it.height() <= Self::MAX_ROWS && job.form.base.get() <= 100
        };
        own.filter(fits).unwrap_or_else(|| {
            let mut plain = Self::default();
            (0..5).for_each(|row| plain.empty(row, 0..Self::COLUMNS));
            plain
        })
    }

    pub fn width(&self) -> usize {
        self.squares.iter().map(|(_, column, _)| column + 1).max().unwrap_or(0)
    }

    pub fn height(&self) -> usize {
        self.squares.iter().map(|(row, ..)| row + 1).max().unwrap_or(0)
    }

    fn empty(&mut self, row: usize, columns: Range<usize>) {
        self.squares.extend(columns.map(|column| (row, column, Square::Empty)));
    }

    fn sign(&mut self, row: usize, column: usize, sign: impl ToString) {
        self.squares.push((row, column, Square::Text(sign.to_string())));
    }

    /// So that it ends before the column `end`.
    fn number(&mut self, row: usize, end: usize, digits: &[Digit]) {
        let digits = if digits.is_empty() { &[0] } else { digits };
        digits.iter().zip((0..end).rev()).for_each(|(digit, column)| self.sign(row, column, digit));
    }

    fn operands(&mut self, row: usize, end: usize, u: &[Digit], sign: char, v: &[Digit]) {
        self.number(row, end, u);
        self.sign(row + 1, 0, sign);
        self.number(row + 1, end, v);
        self.rules.push((row + 2, 0..end));
    }

    fn columns(u: &[Digit], sign: char, v: &[Digit]) -> Self {
        let (mut sheet, end) = (Self::default(), u.len().max(v.len()).max(1) + 2);
        sheet.squares.extend((1..end - 1).map(|column| (0, column, Square::Small)));
        sheet.operands(1, end, u, sign, v);
        sheet.empty(3, 1..end);
        sheet
    }

    fn product(u: &[Digit], v: &[Digit], is_from_the_top: bool) -> Self {
        let (mut sheet, end) = (Self::default(), u.len() + v.len() + 1);
        sheet.operands(0, end, u, '×', v);
        for row in 0..v.len() {
            let shift = if is_from_the_top { v.len() - 1 - row } else { row };
            sheet.empty(2 + row, end - shift - u.len() - 1..end - shift);
        }
        sheet.rules.push((2 + v.len(), 0..end));
        sheet.empty(2 + v.len(), 1..end);
        sheet
    }

    /// As the language's schools lay it out. Operands that are to be scaled first are left blank too.
    fn division(u: &[Digit], v: &[Digit], is_scaled: bool, language: Language) -> Option<Self> {
        let (mut sheet, digits) = (Self::default(), u.len().checked_sub(v.len())? + 1);
        let (top, left) = if language == Language::English { (1, v.len() + 1) } else { (0, 0) };
        let end = left + u.len() + 1;
        let divisor = if language == Language::English { 0..v.len() } else { end + 1..end + 1 + v.len() };
        for (columns, number) in [(left..end, u), (divisor.clone(), v)] {
            if is_scaled { sheet.empty(top, columns) } else { sheet.number(top, columns.end, number) }
        }
        match language {
            Language::English => {
                sheet.sign(top, divisor.end, ')');
                sheet.rules.push((top, divisor.end..end));
                sheet.empty(0, end - digits..end);
            }
            Language::Croatian | Language::Serbian => {
                sheet.sign(top, end, ':');
                sheet.sign(top, divisor.end, '=');
                sheet.empty(top, divisor.end + 1..divisor.end + 1 + digits);
            }
            Language::Ukrainian => {
                sheet.sign(top, end, '|');
                sheet.rules.push((1, divisor.start..divisor.start + digits.max(v.len())));
                sheet.empty(1, divisor.start..divisor.start + digits);
            }
        }
        for digit in 0..digits {
            let (row, start) = (top + 1 + 2 * digit, left + digit);
            let part = start..start + v.len() + 1;
            sheet.empty(row, part.clone());
            sheet.rules.push((row + 1, part.clone()));
            sheet.empty(row + 1, start + 1..(part.end + 1).min(end));
        }
        Some(sheet)
    }
}
