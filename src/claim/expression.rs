//! The tree of a claim, and how it is read from its formula.

use crate::text::{Math, formula};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// True if some premise fails or every conclusion holds.
#[derive(Debug)]
pub struct Statement {
    pub premises: Vec<Chain>,
    pub conclusions: Vec<Chain>,
}

/// `0 ≤ r < v`: a first expression, then relations each with the expression on its right.
#[derive(Debug)]
pub struct Chain(pub Expression, pub Vec<(char, Expression)>);

#[derive(Debug)]
pub enum Expression {
    Number(String),
    Term(Box<Term>),
    Negative(Box<Expression>),
    /// `+ − · /`, or `%` for `mod`.
    Binary(Box<Expression>, char, Box<Expression>),
    Power(Box<Expression>, Box<Expression>),
    /// In round brackets, floor brackets or bars.
    Fenced(char, Box<Expression>, char),
    /// One of [`super::function`].
    Function(Math, Vec<Expression>),
    /// Over every place of the first list that the index reaches into.
    Sum {
        index: String,
        body: Box<Expression>,
    },
}

/// A name, perhaps with a subscript.
#[derive(Debug)]
pub struct Term {
    pub symbol: Math,
    pub name: String,
    pub subscript: Option<Subscript>,
}

/// Place `high` of a list, or the places from `high` down to `low`.
#[derive(Debug)]
pub struct Subscript {
    pub list: String,
    pub high: Expression,
    pub low: Option<Expression>,
}

pub const RELATIONS: &str = "=≠<>≤≥≈≡";

fn is_any(operators: &str) -> impl Fn(&Math) -> bool {
    move |item| matches!(item, Math::Operator(operator) if operators.contains(*operator))
}

impl Statement {
    /// Each formula is parsed once. One that does not parse is a slip in a lesson.
    pub fn of(source: &'static str) -> Rc<Self> {
        thread_local!(static PARSED: RefCell<BTreeMap<&'static str, Rc<Statement>>> = RefCell::default());
        let parse =
            || Rc::new(Self::parse(formula(source).items()).unwrap_or_else(|| panic!("no claim: {source}")));
        PARSED.with_borrow_mut(|parsed| parsed.entry(source).or_insert_with(parse).clone())
    }

    pub fn parse(items: &[Math]) -> Option<Self> {
        let chains = |items: &[Math]| items.split(is_any(",")).map(Chain::parse).collect::<Option<Vec<_>>>();
        Some(match items.iter().position(is_any("⇒")) {
            Some(at) => Self { premises: chains(&items[..at])?, conclusions: chains(&items[at + 1..])? },
            None => Self { premises: Vec::new(), conclusions: chains(items)? },
        })
    }
}

impl Chain {
    fn parse(items: &[Math]) -> Option<Self> {
        let mut sides = items.split(is_any(RELATIONS)).map(Expression::parse);
        let first = sides.next()??;
        let relations = items.iter().filter_map(|item| match item {
            Math::Operator(relation) if RELATIONS.contains(*relation) => Some(*relation),
            _ => None,
        });
        let links = relations
            .zip(sides)
            .map(|(relation, side)| Some((relation, side?)))
            .collect::<Option<Vec<_>>>()?;
        (!links.is_empty()).then_some(Self(first, links))
    }
}

impl Expression {
    /// Splits at the last of the loosest operators, so that equals associate to the left.
    pub fn parse(items: &[Math]) -> Option<Self> {
        let boxed = |items: &[Math]| Self::parse(items).map(Box::new);
        let split = |operators: &str| {
            (1..items.len()).rev().find_map(|at| match &items[at] {
                Math::Operator(operator) if operators.contains(*operator) => Some((at, *operator)),
                Math::Word(word) if word == "mod" && operators.contains('%') => Some((at, '%')),
                _ => None,
            })
        };
        let binary =
            |(at, operator)| Some(Self::Binary(boxed(&items[..at])?, operator, boxed(&items[at + 1..])?));
        if let Some(found) = split("+−") {
            return binary(found);
        }
        match items {
            [Math::Operator('−'), rest @ ..] => Some(Self::Negative(boxed(rest)?)),
            [Math::Sub(sum, index), body @ ..] if **sum == Math::Operator('∑') => {
                Some(Self::Sum { index: index.to_string(), body: boxed(body)? })
            }
            [item] => Self::single(item),
            [name, Math::Fenced('(', arguments, _)] => {
                let arguments = arguments.split(is_any(",")).map(Self::parse).collect::<Option<_>>()?;
                Some(Self::Function(name.clone(), arguments))
            }
            [name, Math::Sup(arguments, exponent)] => {
                Some(Self::Power(boxed(&[name.clone(), (**arguments).clone()])?, boxed(exponent.items())?))
            }
            _ => binary(split("·/%")?),
        }
    }

    fn single(item: &Math) -> Option<Self> {
        let term =
            |subscript| Self::Term(Term { symbol: item.clone(), name: item.to_string(), subscript }.into());
        Some(match item {
            Math::Number(number) => Self::Number(number.clone()),
            Math::Letter(_) | Math::Hat(_) | Math::Word(_) => term(None),
            Math::Fenced(open, items, close) => Self::Fenced(*open, Self::parse(items)?.into(), *close),
            Math::Sup(base, exponent) => {
                Self::Power(Self::single(base)?.into(), Self::parse(exponent.items())?.into())
            }
            Math::Sub(list, places) => {
                let mut ends = places.items().split(is_any("…")).map(Self::parse);
                let high = ends.next()??;
                term(Some(Subscript { list: list.to_string(), high, low: ends.next().flatten() }))
            }
            _ => return None,
        })
    }
}
