//! The tree of a formula, in a claim and in pseudocode alike.

use super::Quantity;
use crate::text::Math;

/// True if some premise fails or every conclusion holds.
#[derive(Debug)]
pub struct Statement {
    pub premises: Vec<Relations>,
    pub conclusions: Vec<Relations>,
}

/// `0 ≤ r < v`: a first expression, then relations each with the expression on its right.
#[derive(Debug)]
pub struct Relations(pub Expression, pub Vec<(char, Expression)>);

#[derive(Debug)]
pub enum Expression {
    /// As it is written, and its value.
    Number(String, Box<Quantity>),
    Term(Box<Term>),
    Negative(Box<Expression>),
    /// `+ − · /`, or `%` for `mod`.
    Binary(Box<Expression>, char, Box<Expression>),
    Power(Box<Expression>, Box<Expression>),
    /// In round brackets, floor or ceiling brackets, or bars. `x div y` is `⌊x/y⌋`.
    Fenced(char, Box<Expression>, char),
    /// One of [`super::function`], or in a program a procedure.
    Function(Box<Term>, Vec<Expression>),
    /// Over every place of the first list that the index reaches into.
    Sum {
        index: String,
        body: Box<Expression>,
    },
    /// The sum of a series, or its terms as a list.
    SumOf(Box<Series>),
    ListOf(Box<Series>),
    List(Vec<Expression>),
    /// A place of what has no name, such as an entry of an entry.
    Entry(Box<Expression>, Box<Places>),
    Relations(Box<Relations>),
    Not(Box<Expression>),
    /// `∧ ∨ ⊕`.
    Logic(Box<Expression>, char, Box<Expression>),
}

/// A name, perhaps with a subscript.
#[derive(Debug)]
pub struct Term {
    pub symbol: Math,
    /// With its subscript. If that is bound as a whole, it hides the place of the list.
    pub name: String,
    pub subscript: Option<Subscript>,
}

#[derive(Debug)]
pub struct Subscript {
    pub list: String,
    pub places: Places,
}

/// Place `high`, or the places from `high` down to `low`.
#[derive(Debug)]
pub struct Places {
    pub high: Expression,
    pub low: Option<Expression>,
}

/// `body for index from first to last`.
#[derive(Debug)]
pub struct Series {
    pub body: Expression,
    pub index: Term,
    pub first: Expression,
    pub last: Expression,
}

pub const RELATIONS: &str = "=≠<>≤≥≈≡";

impl Term {
    pub(super) fn plain(symbol: &Math) -> Self {
        Self { symbol: symbol.clone(), name: symbol.to_string(), subscript: None }
    }
}

impl Expression {
    /// Without round brackets that enclose all of it.
    pub(super) fn bare(self) -> Self {
        if let Self::Fenced('(', inner, _) = self { inner.bare() } else { self }
    }

    /// Adds the terms that it reads, from the left, but not those in subscripts or series.
    pub fn gather<'a>(&'a self, terms: &mut Vec<&'a Term>) {
        match self {
            Self::Term(term) => terms.push(term),
            Self::Negative(x) | Self::Fenced(_, x, _) | Self::Not(x) => x.gather(terms),
            Self::Binary(x, _, y) | Self::Logic(x, _, y) | Self::Power(x, y) => {
                x.gather(terms);
                y.gather(terms);
            }
            Self::Function(_, items) | Self::List(items) => items.iter().for_each(|item| item.gather(terms)),
            Self::Relations(relations) => {
                relations.0.gather(terms);
                relations.1.iter().for_each(|(_, side)| side.gather(terms));
            }
            Self::Number(..) | Self::Sum { .. } | Self::SumOf(_) | Self::ListOf(_) | Self::Entry(..) => {}
        }
    }
}
