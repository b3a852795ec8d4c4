//! A lesson's pseudocode, picked out of the one file that holds all its variants and faults.

use super::{Clause, clauses};
use crate::text::Words;

/// The lines of one variant, with one fault or none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Listing(pub Vec<Line>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    /// What cues call it.
    pub label: &'static str,
    /// With its indent.
    pub text: &'static str,
    /// The name of a message, after `remark-`.
    pub remark: Option<&'static str>,
}

impl Line {
    /// In blocks.
    pub fn indent(&self) -> usize {
        super::scan::indent(self.text) / 4
    }

    /// A line that cannot be read is a slip in a lesson.
    pub fn clauses(&self) -> Vec<Clause> {
        clauses(self.text).ok().unwrap_or_else(|| panic!("no line of a program: {}", self.text))
    }
}

/// A row of the file: `label conditions | text # remark`.
struct Row {
    line: Line,
    /// The variants or lessons that have it. With none, all do.
    cases: Vec<&'static str>,
    /// The faults that bring it in.
    faults: Vec<&'static str>,
}

impl Row {
    fn read(row: &'static str) -> Option<Self> {
        let (margin, text) = row.split_once('|')?;
        let (text, remark) =
            text.split_once('#').map_or((text, None), |(text, name)| (text, Some(name.trim())));
        let mut words = margin.split_whitespace();
        let line =
            Line { label: words.next()?, text: text.strip_prefix(' ').unwrap_or(text).trim_end(), remark };
        Some(Self {
            line,
            cases: words.clone().filter(|word| !word.starts_with('!')).collect(),
            faults: words.filter_map(|word| word.strip_prefix('!')).collect(),
        })
    }
}

impl Listing {
    /// `cases` are the lesson's id and its variant.
    pub fn read(file: &'static str, cases: &[&str], fault: Option<&str>) -> Self {
        let is_broken = |row: &Row| fault.is_some_and(|fault| row.faults.contains(&fault));
        let rows: Vec<Row> = file
            .lines()
            .filter_map(Row::read)
            .filter(|row| row.cases.is_empty() || row.cases.iter().any(|case| cases.contains(case)))
            .collect();
        let is_replaced =
            |row: &Row| rows.iter().any(|other| other.line.label == row.line.label && is_broken(other));
        let stands = |row: &&Row| is_broken(row) || row.faults.is_empty() && !is_replaced(row);
        Self(rows.iter().filter(stands).map(|row| row.line).filter(|line| !line.text.is_empty()).collect())
    }

    pub fn text(&self) -> String {
        self.0.iter().map(|line| line.text).collect::<Vec<_>>().join("\n")
    }

    /// The text with its remarks as comments.
    pub fn with_remarks(&self, words: &Words) -> String {
        let remarked = |line: &Line| match line.remark {
            Some(name) => format!("{}  # {}", line.text, words.text(format!("remark-{name}"))),
            None => line.text.to_owned(),
        };
        self.0.iter().map(remarked).collect::<Vec<_>>().join("\n")
    }

    /// The index of the line that a step with these labels ends on.
    pub fn ending(&self, labels: &[&str]) -> Option<usize> {
        labels.iter().rev().find_map(|label| self.0.iter().rposition(|line| line.label == *label))
    }
}
