//! Watches a run for what it costs in digits, and for what it takes as given.

use super::aim::{Operands, Operation};
use crate::claim::{Quantity, Value};
use crate::number::Base;
use crate::program::{Cause, Moment, Watcher};
use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use std::cell::{Cell, RefCell};

/// A number is long from this many digits on, and this many bits.
const LONG_DIGITS: f64 = 5.0;
const LONG_BITS: f64 = 12.0;
/// The words that it will divide in search of zeros. After that, all digits count.
const PATIENCE: f64 = 3e6;

/// Something that the run has done, with the index of its line once that is known.
pub(super) struct Seen<T> {
    pub what: T,
    pub line: Option<usize>,
}

/// A function or a borrowed procedure that it calls, with what that last gave.
type Loan = (String, Vec<Value>);

#[derive(Default)]
pub(super) struct Meter {
    /// What its operations would take on paper, in operations on digits.
    pub work: Cell<f64>,
    pub uses: RefCell<Vec<Seen<(Operation, Operands)>>>,
    pub loans: RefCell<Vec<Seen<Loan>>>,
    effort: Cell<f64>,
    /// So many digits are still short, as in the base case of a recursion.
    short_digits: f64,
}

/// How long an operand is.
#[derive(Clone, Copy)]
struct Length {
    digits: f64,
    /// Without the zeros at its end, which are a shift.
    significant: f64,
    is_power: bool,
    is_long: bool,
    /// A counter or a single digit, which is one operand however it is written.
    is_small: bool,
}

/// A fraction's numerator and denominator, or a whole number and 1. A residue is its value.
fn parts(x: &Quantity) -> Option<[Quantity; 2]> {
    match x {
        Quantity::Residue { value, .. } => Some([value.clone().into(), 1.into()]),
        _ => x.exact().map(|x| x.into_parts()).map(|(top, bottom)| [top.into(), bottom.into()]),
    }
}

impl Meter {
    pub fn new(short_digits: usize) -> Self {
        Self { short_digits: short_digits as f64, ..Self::default() }
    }

    fn length(&self, x: &Quantity, base: Base) -> Length {
        let digits = |bits: usize| (bits as f64 / base.bits()).ceil().max(1.0);
        let Some(x) = x.integer() else {
            let size = x.exact().map_or(x.coefficients().len().max(1) as f64, |x| {
                digits(x.numerator().bit_len() + x.denominator().bit_len())
            });
            let is_small = size < LONG_DIGITS;
            return Length { digits: size, significant: size, is_power: false, is_long: false, is_small };
        };
        let mut rest = x.unsigned_abs();
        let all = digits(rest.bit_len());
        let is_small = all < LONG_DIGITS || rest.bit_len() as f64 <= LONG_BITS;
        while !rest.is_zero() && self.effort.get() < PATIENCE {
            self.effort.set(self.effort.get() + 1.0 + rest.bit_len() as f64 / 64.0);
            let (quotient, 0) = (&rest).div_rem(base.get()) else { break };
            rest = quotient;
        }
        let significant = digits(rest.bit_len());
        // The digits are reckoned from the bits, and may be one too many.
        let least = LONG_DIGITS.max(self.short_digits + 2.0);
        let is_long = significant >= least && rest.bit_len() as f64 >= LONG_BITS;
        Length { digits: all, significant, is_power: rest.is_one(), is_long, is_small }
    }

    /// The operations on whole numbers that one on fractions or residues comes to, so that `u * (1/v)` is a quotient.
    fn note_parts(&self, operation: Operation, x: &Quantity, y: &Quantity, base: Base) {
        let Some(([p, q], [r, s])) = parts(x).zip(parts(y)) else { return };
        let (r, s) = if operation == Operation::Quotient { (s, r) } else { (r, s) };
        let pairs: &[_] = match operation {
            Operation::Sum => &[(Operation::Sum, &p, &r)],
            _ => {
                &[(Operation::Product, &p, &r), (Operation::Quotient, &p, &s), (Operation::Quotient, &r, &q)]
            }
        };
        for &(operation, x, y) in pairs.iter().filter(|(_, x, y)| [x, y].iter().all(|x| x.small() != Some(1)))
        {
            self.note(operation, [x, y], [x, y].map(|part| self.length(part, base)));
        }
    }

    fn note(&self, operation: Operation, [x, y]: [&Quantity; 2], [m, n]: [Length; 2]) {
        let either = |is: fn(&Quantity) -> bool| is(x) || is(y);
        let operands = match (m.is_long, n.is_long) {
            _ if matches!((x, y), (Quantity::Polynomial(_), Quantity::Polynomial(_))) => {
                Operands::Polynomials
            }
            _ if either(|x| matches!(x, Quantity::Fraction(_))) => Operands::Fractions,
            (true, true) if either(|x| x.real().is_some_and(|x| x < 0.0)) => Operands::Signed,
            (true, true) => Operands::Long,
            // A power of the base over a long number is a long division.
            (false, true) if operation == Operation::Quotient && m.digits > n.digits => Operands::Long,
            (false, false) => return,
            _ if m.is_power || n.is_power => Operands::LongAndPower,
            _ => Operands::LongAndShort,
        };
        let mut uses = self.uses.borrow_mut();
        let signed_too = (operands == Operands::Signed).then_some(Operands::Long);
        for what in signed_too.into_iter().chain([operands]).map(|operands| (operation, operands)) {
            if uses.iter().all(|seen| seen.what != what) {
                uses.push(Seen { what, line: None });
            }
        }
    }
}

impl Watcher for Meter {
    fn see(&self, moment: &Moment) -> Result<(), Cause> {
        self.uses.borrow_mut().iter_mut().for_each(|seen| _ = seen.line.get_or_insert(moment.line));
        self.loans.borrow_mut().iter_mut().for_each(|seen| _ = seen.line.get_or_insert(moment.line));
        Ok(())
    }

    fn operation(&self, x: &Quantity, sign: char, y: &Quantity, base: Base) {
        let (m, n) = (self.length(x, base), self.length(y, base));
        let (operation, work) = match sign {
            '+' | '−' => (Operation::Sum, m.digits.max(n.digits)),
            '·' => (Operation::Product, m.significant * n.significant),
            '^' if m.is_long && y.small().is_some_and(|times| times > 1) => {
                return self.operation(x, '·', x, base);
            }
            '^' => return,
            _ => (Operation::Quotient, (m.digits - n.digits + 1.0).max(1.0) * n.significant),
        };
        self.work.set(self.work.get() + if m.is_small && n.is_small { 1.0 } else { work });
        self.note(operation, [x, y], [m, n]);
        if x.integer().and(y.integer()).is_none() {
            self.note_parts(operation, x, y, base);
        }
    }

    fn comparison(&self, x: &Quantity, y: &Quantity, base: Base) {
        self.note(Operation::Comparison, [x, y], [x, y].map(|side| self.length(side, base)));
    }

    fn loan(&self, name: &str, values: &[Value]) {
        let mut loans = self.loans.borrow_mut();
        match loans.iter_mut().find(|seen| seen.what.0 == name) {
            Some(seen) => seen.what.1 = values.to_vec(),
            None => loans.push(Seen { what: (name.to_owned(), values.to_vec()), line: None }),
        }
    }
}
