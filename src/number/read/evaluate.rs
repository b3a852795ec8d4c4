//! Works out an expression as a polynomial in its letter. A number is one of degree 0, and a complex number
//! one in i.

use super::amount::{Amount, Budget};
use super::{Effort, Expression, Limit, Misread, Read, Reader, Shape, Values};

/// Pairs of terms, in all the products of polynomials in one text. It is enough for (x + 1)^256.
const MAX_PAIRS: usize = 1 << 15;

/// Powers of the letter with their coefficients: rising, each once, and none known to be zero.
type Terms = Vec<(usize, Amount)>;

struct Evaluator {
    budget: Budget,
    is_complex: bool,
    max_entries: usize,
    pairs_left: usize,
}

impl Reader {
    /// The values of a list's entries, or else the coefficients of the one entry.
    pub(super) fn evaluate(&self, entries: &[Expression], shape: Shape, effort: Effort) -> Read<Values> {
        let mut evaluator = Evaluator {
            budget: Budget::new(self.max_bits, self.all_bits(shape), effort),
            is_complex: shape == Shape::Complex,
            max_entries: self.max_entries,
            pairs_left: MAX_PAIRS,
        };
        let mut amounts = Vec::new();
        for entry in entries {
            let start = amounts.len();
            amounts.push(Amount::small(0));
            for (power, amount) in evaluator.terms(entry)? {
                amounts.resize(start + power + 1, Amount::small(0));
                amounts[start + power] = amount;
            }
        }
        if shape.is_list() && amounts.len() > self.max_entries {
            return Err(Limit::Entries.into());
        }
        let budget = &mut evaluator.budget;
        let values = match shape {
            Shape::Integer | Shape::Digits => vec![budget.whole(amounts.remove(0))?],
            _ => budget.reduced(amounts)?,
        };
        Ok(Values { values, are_stand_ins: budget.has_skipped })
    }
}

fn constant(amount: Amount) -> Terms {
    if amount.is_zero() { Vec::new() } else { vec![(0, amount)] }
}

/// The number that these terms are, if they have no letter.
fn number(mut terms: Terms) -> Option<Amount> {
    terms.pop().map_or(Some(Amount::small(0)), |(power, amount)| (power == 0).then_some(amount))
}

impl Evaluator {
    fn terms(&mut self, expression: &Expression) -> Read<Terms> {
        Ok(match expression {
            Expression::Whole(digits, base) => constant(self.budget.numeral(digits, *base)?),
            Expression::Small(value) => constant(Amount::small(*value)),
            Expression::Letter => vec![(1, Amount::small(1))],
            Expression::Sum(parts) => {
                let mut terms = Vec::new();
                for part in parts {
                    terms.extend(self.terms(part)?);
                }
                self.collected(terms)?
            }
            Expression::Product(parts) => {
                let mut product = self.terms(&parts[0])?;
                for part in &parts[1..] {
                    let factor = self.terms(part)?;
                    product = self.multiply(&product, &factor)?;
                }
                product
            }
            Expression::Negative(inner) => {
                self.terms(inner)?.into_iter().map(|(power, it)| (power, it.negative())).collect()
            }
            Expression::Inverse(inner) => {
                let terms = self.terms(inner)?;
                self.inverse(terms)?.ok_or(Misread::DivisionByLetter)?
            }
            Expression::Factorial(n) => {
                let n = self.count(n, '!')?;
                constant(self.budget.factorial(n)?)
            }
            Expression::Root(inner) => {
                constant(number(self.terms(inner)?).ok_or(Misread::Operand('√'))?.root()?)
            }
            Expression::Power(parts) => {
                let (base, n) = (self.terms(&parts[0])?, self.count(&parts[1], '^')?);
                let base = if n < 0 { self.inverse(base)?.ok_or(Misread::Operand('^'))? } else { base };
                self.power(&base, n.unsigned_abs() as usize)?
            }
            Expression::Binomial(parts) => {
                let (n, k) = (self.count(&parts[0], '!')?, self.count(&parts[1], '!')?);
                let factorial = |n| Expression::Factorial(Expression::Small(n).into());
                let is_empty = n >= 0 && k > n;
                if is_empty {
                    Vec::new()
                } else {
                    self.terms(&factorial(n).over(factorial(k)).over(factorial(n - k)))?
                }
            }
        })
    }

    fn count(&mut self, expression: &Expression, sign: char) -> Read<i64> {
        number(self.terms(expression)?).ok_or(Misread::Operand(sign))?.count(sign)
    }

    /// Adds up the terms of each power.
    fn collected(&mut self, mut terms: Vec<(usize, Amount)>) -> Read<Terms> {
        for (power, amount) in terms.iter_mut().filter(|(power, _)| self.is_complex && *power > 1) {
            if *power % 4 > 1 {
                *amount = amount.clone().negative();
            }
            *power %= 2;
        }
        terms.sort_by_key(|(power, _)| *power);
        let mut collected = Terms::new();
        for (power, amount) in terms {
            let earlier = collected.pop_if(|(last, _)| *last == power);
            let sum = match earlier {
                Some((_, sum)) => self.budget.add(sum, amount)?,
                None => amount,
            };
            collected.extend((!sum.is_zero()).then_some((power, sum)));
        }
        Ok(collected)
    }

    fn check_degree(&self, degree: Option<usize>) -> Read<()> {
        let fits = self.is_complex || degree.is_some_and(|degree| degree < self.max_entries);
        if fits { Ok(()) } else { Err(Limit::Entries.into()) }
    }

    fn multiply(&mut self, x: &Terms, y: &Terms) -> Read<Terms> {
        self.check_degree(degree(x).checked_add(degree(y)))?;
        if x.len() > 1 && y.len() > 1 {
            self.pairs_left =
                self.pairs_left.checked_sub(x.len().saturating_mul(y.len())).ok_or(Limit::Operations)?;
        }
        let mut terms = Vec::new();
        for (i, a) in x {
            for (j, b) in y {
                terms.push((i + j, self.budget.multiply(a, b)?));
            }
        }
        self.collected(terms)
    }

    fn power(&mut self, x: &Terms, n: usize) -> Read<Terms> {
        self.check_degree(degree(x).checked_mul(n))?;
        match &x[..] {
            _ if n == 0 => Ok(constant(Amount::small(1))),
            [] => Ok(Vec::new()),
            [(power, amount)] => {
                let term = (power * n, self.budget.power(amount, n)?);
                self.collected(vec![term])
            }
            _ => {
                let half = self.power(x, n / 2)?;
                let square = self.multiply(&half, &half)?;
                if n % 2 == 1 { self.multiply(&square, x) } else { Ok(square) }
            }
        }
    }

    /// A polynomial has none.
    fn inverse(&mut self, terms: Terms) -> Read<Option<Terms>> {
        if !self.is_complex || degree(&terms) == 0 {
            return number(terms).map(|amount| Ok(constant(amount.inverse()?))).transpose();
        }
        let mirrored = |(power, amount): &(usize, Amount)| {
            (*power, if *power == 1 { amount.clone().negative() } else { amount.clone() })
        };
        let conjugate = terms.iter().map(mirrored).collect();
        // A sketch cannot see that the imaginary part of z·z̄ cancels.
        let norm =
            self.multiply(&terms, &conjugate)?.into_iter().next().map_or(Amount::small(0), |(_, real)| real);
        self.multiply(&conjugate, &constant(norm.inverse()?)).map(Some)
    }
}

fn degree(terms: &Terms) -> usize {
    terms.last().map_or(0, |(power, _)| *power)
}
