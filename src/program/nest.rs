//! A whole text, nested into blocks by its indents.

use super::scan::indent;
use super::{Cause, Clause, Failure, clauses};
use crate::claim::{NOTATION, Value};
use crate::number::Base;
use std::collections::HashMap;
use std::iter::Peekable;
use std::vec::IntoIter;

pub(super) const MAX_CHARACTERS: usize = 20_000;
const MAX_BLOCKS: usize = 32;

#[derive(Debug)]
pub struct Program {
    pub(super) main: Vec<Nested>,
    pub(super) procedures: HashMap<String, Nested>,
}

/// A lesson's program, whose procedures another program may call.
pub struct Lender {
    pub program: Program,
    /// The base of its digits, if that is not the caller's.
    pub base: Option<Base>,
    /// For the settings that the caller lacks.
    pub settings: Vec<(&'static str, Value)>,
}

/// A clause, with its block if it is a header.
#[derive(Debug)]
pub(super) struct Nested {
    pub line: usize,
    pub clause: Clause,
    pub block: Vec<Nested>,
}

/// A line that says something.
struct Said {
    line: usize,
    indent: usize,
    clauses: Vec<Clause>,
}

type Lines = Peekable<IntoIter<Said>>;

/// However they end.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

impl Program {
    pub fn parse(text: &str) -> Result<Self, Failure> {
        if text.chars().nth(MAX_CHARACTERS).is_some() {
            return Err(Cause::LongText.at(0));
        }
        let mut said = Vec::new();
        for (line, text) in lines(text).enumerate() {
            let clauses = clauses(text).map_err(|cause| super::foreign::explained(cause, text).at(line))?;
            said.extend((!clauses.is_empty()).then(|| Said { line, indent: indent(text), clauses }));
        }
        let mut lines = said.into_iter().peekable();
        let outermost = lines.peek().ok_or(Cause::Empty.at(0))?.indent;
        let all = block(&mut lines, outermost, 0)?;
        if let Some(stray) = lines.next() {
            return Err(Cause::Indent.at(stray.line));
        }
        let mut program = Self { main: Vec::new(), procedures: HashMap::new() };
        all.into_iter().try_for_each(|nested| program.add(nested))?;
        Ok(program)
    }

    /// The index of the line that runs first.
    pub fn first_line(&self) -> usize {
        self.main.first().map_or(0, |nested| nested.line)
    }

    pub fn has_invariants(&self) -> bool {
        fn has_one(nested: &Nested) -> bool {
            matches!(nested.clause, Clause::Invariant(_)) || nested.block.iter().any(has_one)
        }
        self.main.iter().chain(self.procedures.values()).any(has_one)
    }

    pub fn defines(&self, procedure: &str) -> bool {
        self.procedures.contains_key(procedure)
    }

    fn add(&mut self, nested: Nested) -> Result<(), Failure> {
        let Clause::Procedure(procedure, parameters) = &nested.clause else {
            self.main.push(nested);
            return Ok(());
        };
        let is_repeated =
            |at: &usize| parameters[..*at].iter().any(|other| other.name == parameters[*at].name);
        let is_taken = self.defines(&procedure.name) || NOTATION.contains(&procedure.name.as_str());
        let repeated = (0..parameters.len()).find(is_repeated).map(|at| &parameters[at]);
        if let Some(term) = repeated.or(is_taken.then_some(procedure)) {
            return Err(Cause::Taken(term.name.clone()).at(nested.line));
        }
        self.procedures.insert(procedure.name.clone(), nested);
        Ok(())
    }
}

/// The lines with this indent, up to one with less.
fn block(lines: &mut Lines, indent: usize, depth: usize) -> Result<Vec<Nested>, Failure> {
    let mut block = Vec::new();
    while let Some(mut said) = lines.next_if(|said| said.indent >= indent) {
        if said.indent > indent {
            return Err(Cause::Indent.at(said.line));
        }
        let clauses = std::mem::take(&mut said.clauses).into_iter();
        append(&mut block, clauses, &said, lines, depth)?;
    }
    Ok(block)
}

/// A header takes the rest of its line for its block, or else the indented lines after it.
fn append(
    to: &mut Vec<Nested>,
    mut clauses: IntoIter<Clause>,
    said: &Said,
    lines: &mut Lines,
    depth: usize,
) -> Result<(), Failure> {
    let line = said.line;
    while let Some(clause) = clauses.next() {
        let follows_if = matches!(to.last(), Some(Nested { clause: Clause::If(_) | Clause::ElseIf(_), .. }));
        let mut inner = Vec::new();
        match clause {
            Clause::Else | Clause::ElseIf(_) if !follows_if => return Err(Cause::StrayElse.at(line)),
            Clause::Procedure(..) if depth > 0 => return Err(Cause::NestedProcedure.at(line)),
            _ if !clause.is_header() => {}
            _ if depth == MAX_BLOCKS => return Err(Cause::Depth.at(line)),
            _ if clauses.len() > 0 => {
                append(&mut inner, std::mem::take(&mut clauses), said, lines, depth + 1)?
            }
            _ => {
                let indent = lines.peek().map(|next| next.indent).filter(|indent| *indent > said.indent);
                inner = block(lines, indent.ok_or(Cause::NoBlock.at(line))?, depth + 1)?;
            }
        }
        to.push(Nested { line, clause, block: inner });
    }
    Ok(())
}
