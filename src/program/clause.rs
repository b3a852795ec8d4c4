//! What one line says, apart from the lines around it.

use super::Cause;
use super::scan::scan;
use crate::claim::{Expression, Items, Term, whole};

/// A statement, or the header of a block.
#[derive(Debug)]
pub enum Clause {
    /// Each target is a name, or a place of one.
    Assign(Vec<Expression>, Vec<Expression>),
    Return(Vec<Expression>),
    Invariant(Expression),
    If(Expression),
    ElseIf(Expression),
    Else,
    While(Expression),
    For(Box<Counter>),
    Procedure(Term, Vec<Term>),
}

#[derive(Debug)]
pub struct Counter {
    pub name: Term,
    pub first: Expression,
    pub last: Expression,
    pub is_down: bool,
    pub stride: Option<Expression>,
}

/// The clauses after a header are its block.
pub fn clauses(line: &str) -> Result<Vec<Clause>, Cause> {
    let scanned = scan(line)?;
    let (mut items, mut clauses) = (Items(&scanned), Vec::new());
    while !items.0.is_empty() {
        let clause = Clause::read(&mut items)?;
        if items.sign(if clause.is_header() { ":" } else { ";" }).is_none() && !items.0.is_empty() {
            return Err(items.unexpected().into());
        }
        clauses.push(clause);
    }
    Ok(clauses)
}

impl Clause {
    pub fn is_header(&self) -> bool {
        !matches!(self, Self::Assign(..) | Self::Return(_) | Self::Invariant(_))
    }

    fn read(items: &mut Items) -> Result<Self, Cause> {
        Ok(if items.word("if") {
            Self::If(items.expression()?)
        } else if items.word("else") {
            if items.word("if") { Self::ElseIf(items.expression()?) } else { Self::Else }
        } else if items.word("while") {
            Self::While(items.expression()?)
        } else if items.word("for") {
            Self::For(counter(items)?.into())
        } else if items.word("procedure") {
            let name = items.name()?;
            let parameters = items.fenced('(').ok_or_else(|| items.unexpected())?;
            Self::Procedure(name, whole(parameters, Items::names)?)
        } else if items.word("return") {
            Self::Return(items.expressions()?)
        } else if items.word("invariant") {
            Self::Invariant(items.expression()?)
        } else {
            assignment(items)?
        })
    }

    /// The terms that it gives a value to.
    pub fn written(&self) -> Vec<&Term> {
        match self {
            Self::Assign(targets, _) => terms(targets),
            Self::For(counter) => vec![&counter.name],
            Self::Procedure(_, parameters) => parameters.iter().collect(),
            _ => Vec::new(),
        }
    }

    pub fn read_terms(&self) -> Vec<&Term> {
        match self {
            Self::Assign(_, values) | Self::Return(values) => terms(values),
            Self::Invariant(x) | Self::If(x) | Self::ElseIf(x) | Self::While(x) => {
                terms(std::slice::from_ref(x))
            }
            Self::Else | Self::For(_) | Self::Procedure(..) => Vec::new(),
        }
    }
}

fn terms(expressions: &[Expression]) -> Vec<&Term> {
    let mut terms = Vec::new();
    expressions.iter().for_each(|expression| expression.gather(&mut terms));
    terms
}

fn counter(items: &mut Items) -> Result<Counter, Cause> {
    let name = items.name()?;
    items.expect("from")?;
    let (first, is_down) = (items.expression()?, items.word("down"));
    items.expect("to")?;
    let last = items.expression()?;
    Ok(Counter {
        name,
        first,
        last,
        is_down,
        stride: items.word("by").then(|| items.expression()).transpose()?,
    })
}

fn assignment(items: &mut Items) -> Result<Clause, Cause> {
    let targets = items.expressions()?;
    if items.sign("←").is_none() {
        // Such as `elif x` or `print x`.
        let is_lone_word = matches!(&targets[..], [Expression::Term(term)] if term.name.chars().count() > 2 && term.subscript.is_none());
        let is_formula = items.0.is_empty() || items.sign(";").is_some() || is_lone_word;
        return Err(if is_formula { Cause::NoStatement } else { items.unexpected().into() });
    }
    let values = items.expressions()?;
    if !targets.iter().all(is_target) {
        Err(Cause::NoStatement)
    } else if targets.len() == values.len() || matches!(values[..], [Expression::Function(..)]) {
        Ok(Clause::Assign(targets, values))
    } else {
        Err(Cause::Unbalanced(targets.len(), values.len()))
    }
}

fn is_target(expression: &Expression) -> bool {
    match expression {
        Expression::Term(term) => {
            term.subscript.as_ref().is_none_or(|subscript| subscript.places.low.is_none())
        }
        Expression::Entry(whole, places) => places.low.is_none() && is_target(whole),
        _ => false,
    }
}
