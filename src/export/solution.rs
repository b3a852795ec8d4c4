//! A worked solution, apart from the form that it is printed in.

use crate::lesson::Explanation;
use crate::number::write;
use crate::program::Change;
use crate::study::{ShownLine, Trace};
use crate::text::{Rich, Span, Words, say};
use std::ops::RangeInclusive;

/// Past this many steps a solution is a listing that nobody reads.
const MAX_STEPS: usize = 200;

pub struct Solution<'a> {
    pub trace: &'a Trace,
    pub range: RangeInclusive<usize>,
    pub words: &'a Words,
}

impl Solution<'_> {
    /// The parameters, such as `u = 4100, base = 10`.
    pub(super) fn given(&self) -> String {
        let parameters =
            self.trace.job.form.request.iter().filter(|(name, _)| !["lesson", "lang"].contains(name));
        let form = &self.trace.job.form;
        // Numbers as they were read, since they can be typed in any script.
        let shown = |(name, text): (&str, &str)| {
            format!("{name} = {}", write::shorten(&form.spelt(name).unwrap_or(text.to_owned()), 41))
        };
        parameters
            .filter(|(name, text)| *name != "notation" && !text.is_empty())
            .map(shown)
            .collect::<Vec<_>>()
            .join(", ")
    }

    pub(super) fn code(&self) -> impl Iterator<Item = (usize, Rich)> {
        let lines = self.trace.shown_code(self.words).into_iter().filter(|line| line.number.is_some());
        lines.map(|ShownLine { indent, mut text, remark, change, .. }| {
            let mark = (change == Change::Changed).then(|| self.words.phrase("changed"));
            for Rich(remark) in remark.into_iter().chain(mark) {
                text.0.extend(
                    [Span::Text(" (".into())].into_iter().chain(remark).chain([Span::Text(")".into())]),
                );
            }
            (indent, text)
        })
    }

    pub(super) fn steps(&self) -> impl Iterator<Item = (usize, Explanation)> {
        self.range.clone().take(MAX_STEPS).map(|step| (step, self.trace.explain(step)))
    }

    /// Says so if steps are left out, and names the source.
    pub(super) fn closing(&self) -> Vec<Rich> {
        let left_out = self.range.clone().count().saturating_sub(MAX_STEPS);
        let cut = (left_out > 0).then(|| say!("solution-cut", count = left_out));
        cut.iter()
            .chain([&self.trace.job.about.source.reference()])
            .map(|message| self.words.rich(message))
            .collect()
    }
}
