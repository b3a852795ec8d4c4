use super::notation::{formula_with, slot};
use super::{Argument, Math, Role};
use crate::number::write;
use std::fmt::{self, Display};

/// A translated text. In messages, backticks enclose a formula and underscores a keyword.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rich(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Text(String),
    Keyword(String),
    /// A number in running text.
    Value(Math),
    Formula(Math),
}

/// A stretch of text in one style, for where MathML cannot go.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub face: Face,
    pub role: Role,
    pub level: Level,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Prose,
    Digits,
    Symbol,
    Variable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Line,
    Sub,
    Sup,
}

impl Rich {
    /// Reads markup in which slot characters stand for `arguments`.
    pub(super) fn parse(markup: &str, arguments: &[Argument]) -> Self {
        let as_math = |argument: &Argument| match argument {
            Argument::Value(math) | Argument::Formula(math) => math.clone(),
            Argument::Text(text) => Math::Word(text.clone()),
            _ => Math::Row(Vec::new()),
        };
        let mut rich = Self::default();
        for (index, piece) in markup.split('`').enumerate() {
            if index % 2 == 1 {
                let slots: Vec<Math> = arguments.iter().map(as_math).collect();
                rich.0.push(Span::Formula(formula_with(piece, &slots)));
                continue;
            }
            for (index, piece) in piece.split('_').enumerate() {
                if index % 2 == 1 {
                    rich.0.push(Span::Keyword(piece.to_owned()));
                } else {
                    rich.push_prose(piece, arguments);
                }
            }
        }
        rich
    }

    fn push_prose(&mut self, prose: &str, arguments: &[Argument]) {
        for c in prose.chars() {
            match (slot(c).and_then(|index| arguments.get(index)), self.0.last_mut()) {
                (Some(Argument::Value(value)), _) => self.0.push(Span::Value(value.clone())),
                (Some(Argument::Formula(math)), _) => self.0.push(Span::Formula(math.clone())),
                (Some(Argument::Text(text)), _) => self.0.push(Span::Text(text.clone())),
                (_, Some(Span::Text(text))) => text.push(c),
                _ => self.0.push(Span::Text(c.into())),
            }
        }
    }

    /// Arithmetic on numbers, set in the face of the digits.
    pub fn sum(arithmetic: Math) -> Self {
        Self(vec![Span::Value(arithmetic)])
    }

    /// With `more` after it, and one space between them.
    pub fn then(mut self, more: Self) -> Self {
        if !self.runs().last().is_some_and(|run| run.text.ends_with(' ')) {
            self.0.push(Span::Text(" ".into()));
        }
        self.0.extend(more.0);
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Its runs, with no number longer than `room` characters.
    pub fn shortened(&self, room: usize) -> Vec<Run> {
        let short =
            |word: &str| word.split('/').map(|part| write::shorten(part, room)).collect::<Vec<_>>().join("/");
        let run = |run: Run| match run.face {
            Face::Digits if run.text.contains(['+', '·', '=']) => run,
            Face::Digits => Run { text: short(&run.text), ..run },
            _ => run,
        };
        self.runs().into_iter().map(run).collect()
    }

    pub fn runs(&self) -> Vec<Run> {
        let mut runs = Vec::new();
        let style = |face| Run { text: String::new(), face, role: Role::Plain, level: Level::Line };
        for span in &self.0 {
            match span {
                Span::Text(text) | Span::Keyword(text) => style(Face::Prose).push(text, &mut runs),
                Span::Value(math) => style(Face::Digits).push_math(math, &mut runs),
                Span::Formula(math) => style(Face::Symbol).push_math(math, &mut runs),
            }
        }
        runs
    }
}

impl From<Math> for Rich {
    fn from(formula: Math) -> Self {
        Self(vec![Span::Formula(formula)])
    }
}

impl Run {
    /// Appends `text` in this run's style.
    fn push(&self, text: &str, runs: &mut Vec<Run>) {
        match runs.last_mut() {
            Some(last) if (last.face, last.role, last.level) == (self.face, self.role, self.level) => {
                last.text += text
            }
            _ => runs.push(Run { text: text.to_owned(), ..*self }),
        }
    }

    fn push_math(&self, math: &Math, runs: &mut Vec<Run>) {
        let like = || Run { text: String::new(), ..*self };
        let variable = || {
            let has_its_own = self.level == Level::Line && math.role() != Role::Plain;
            let role = if has_its_own { math.role() } else { self.role };
            Run { face: Face::Variable, role, ..like() }
        };
        match math {
            Math::Letter(letter) => variable().push(letter, runs),
            Math::Hat(letter) => variable().push(&format!("{letter}\u{302}"), runs),
            Math::Word(_) | Math::Number(_) | Math::Operator(_) => self.push(&math.to_string(), runs),
            Math::Row(items) => self.push_row(items, runs),
            Math::Fenced(open, items, close) => {
                self.push(&open.to_string(), runs);
                self.push_row(items, runs);
                self.push(&close.to_string(), runs);
            }
            Math::Sub(base, script) | Math::Sup(base, script) => {
                self.push_math(base, runs);
                let role = runs.last().map_or(self.role, |base| base.role);
                let level = if matches!(math, Math::Sub(..)) { Level::Sub } else { Level::Sup };
                Run { level, role, ..like() }.push_math(script, runs);
            }
            Math::Marked { role, inner, .. } => Run { role: *role, ..like() }.push_math(inner, runs),
        }
    }

    fn push_row(&self, items: &[Math], runs: &mut Vec<Run>) {
        for (at, item) in items.iter().enumerate() {
            match item {
                _ if self.level == Level::Line && Math::is_spaced(items, at) => {
                    self.push(&format!(" {item} "), runs)
                }
                Math::Operator(',') => self.push(", ", runs),
                _ => self.push_math(item, runs),
            }
        }
    }
}

impl Display for Rich {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Text(text) | Span::Keyword(text) => f.write_str(text),
            Span::Value(math) | Span::Formula(math) => math.fmt(f),
        })
    }
}
