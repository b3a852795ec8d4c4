//! A line of a program as it stands on the page: formulas, and keywords in the viewer's language.

use super::nest::MAX_CHARACTERS;
use super::{Clause, clauses, indent, lines};
use crate::claim::{Expression, Term};
use crate::text::{Math, Rich, Span, Words};

pub fn typeset(clauses: &[Clause], words: &Words) -> Rich {
    let mut line = Typesetter { spans: Vec::new(), words };
    for (at, clause) in clauses.iter().enumerate() {
        match at.checked_sub(1).map(|before| &clauses[before]) {
            Some(before) if before.is_header() => line.text(": "),
            Some(_) => line.formula(vec![Math::Operator(';')]),
            None => {}
        }
        line.clause(clause);
    }
    Rich(line.spans)
}

struct Typesetter<'a> {
    spans: Vec<Span>,
    words: &'a Words,
}

fn listed(items: impl Iterator<Item = Vec<Math>>) -> Vec<Math> {
    items.collect::<Vec<_>>().join(&Math::Operator(','))
}

fn expressions(all: &[Expression]) -> Vec<Math> {
    listed(all.iter().map(Expression::typeset))
}

fn name(term: &Term) -> Vec<Math> {
    vec![term.symbol.clone()]
}

impl Typesetter<'_> {
    fn clause(&mut self, clause: &Clause) {
        match clause {
            Clause::Assign(targets, values) => {
                self.formula([expressions(targets), expressions(values)].join(&Math::Operator('←')))
            }
            Clause::Return(values) => self.keyword("keyword-return").formula(expressions(values)),
            Clause::Invariant(condition) => self.keyword("keyword-invariant").condition(condition),
            Clause::If(condition) => self.keyword("keyword-if").condition(condition),
            Clause::ElseIf(condition) => {
                self.keyword("keyword-else").keyword("keyword-if").condition(condition)
            }
            Clause::Else => _ = self.keyword("keyword-else"),
            Clause::While(condition) => self.keyword("keyword-while").condition(condition),
            Clause::For(counter) => {
                self.keyword("keyword-for").formula(name(&counter.name));
                self.keyword("keyword-from").formula(counter.first.typeset());
                self.keyword(if counter.is_down { "keyword-down-to" } else { "keyword-to" });
                self.formula(counter.last.typeset());
                if let Some(stride) = &counter.stride {
                    self.keyword("keyword-by").formula(stride.typeset());
                }
            }
            Clause::Procedure(procedure, parameters) => {
                let parameters = Math::Fenced('(', listed(parameters.iter().map(name)), ')');
                self.keyword("keyword-procedure").formula(vec![procedure.symbol.clone(), parameters]);
            }
        }
    }

    /// A condition has its logic in words, where a value has it in signs.
    fn condition(&mut self, condition: &Expression) {
        match condition {
            Expression::Logic(x, sign @ ('∧' | '∨'), y) => {
                self.condition(x);
                self.keyword(if *sign == '∧' { "keyword-and" } else { "keyword-or" }).condition(y);
            }
            Expression::Not(x) => self.keyword("keyword-not").condition(x),
            Expression::Fenced('(', x, _) if matches!(**x, Expression::Logic(..) | Expression::Not(_)) => {
                self.space();
                self.text("(");
                self.condition(x);
                self.text(")");
            }
            _ => self.formula(condition.typeset()),
        }
    }

    fn keyword(&mut self, id: &'static str) -> &mut Self {
        self.space();
        self.spans.push(Span::Keyword(self.words.text(id)));
        self
    }

    fn formula(&mut self, items: Vec<Math>) {
        let items = self.words.language().math(Math::Row(items));
        if let Some(Span::Formula(Math::Row(before))) = self.spans.last_mut() {
            return before.extend_from_slice(items.items());
        }
        self.space();
        self.spans.push(Span::Formula(items));
    }

    fn space(&mut self) {
        let is_open = |span: &Span| matches!(span, Span::Text(text) if text.ends_with([' ', '(']));
        if !self.spans.last().is_none_or(is_open) {
            self.text(" ");
        }
    }

    fn text(&mut self, text: &str) {
        self.spans.push(Span::Text(text.to_owned()));
    }
}

/// A line of a viewer's text.
pub struct SetLine {
    /// Counted from 1.
    pub number: usize,
    /// The blocks that it is inside of.
    pub depth: usize,
    pub text: Rich,
    pub comment: Option<String>,
}

/// Empty lines are left out, and one that cannot be read stands as it was typed.
pub fn typeset_text(text: &str, words: &Words) -> Vec<SetLine> {
    // The indents of the blocks that are open.
    let mut open: Vec<usize> = Vec::new();
    let set = |(line, number): (&str, usize)| {
        let (code, comment) =
            line.split_once('#').map_or((line, None), |(code, comment)| (code, Some(comment.trim())));
        let text = clauses(code).map_or_else(
            |_| Rich(vec![Span::Text(code.trim().to_owned())]),
            |clauses| typeset(&clauses, words),
        );
        let depth = open.iter().filter(|outer| **outer < indent(line)).count();
        if !text.is_empty() {
            open.truncate(depth);
            open.push(indent(line));
        }
        let comment = comment.filter(|comment| !comment.is_empty()).map(str::to_owned);
        (!text.is_empty() || comment.is_some()).then_some(SetLine { number, depth, text, comment })
    };
    let within_limit = text.char_indices().nth(MAX_CHARACTERS).map_or(text, |(end, _)| &text[..end]);
    lines(within_limit).zip(1..).filter_map(set).collect()
}
