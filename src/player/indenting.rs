//! What Enter, Tab, Backspace and a click do in the editor. Places are counted in UTF-16 units, as a text field counts them.

use crate::program::{Clause, GAP, clauses};
use std::ops::Range;

const UNIT: &str = "    ";

/// Text to be put in place of a range.
#[derive(Debug, PartialEq)]
pub struct Replacement {
    pub range: Range<usize>,
    pub text: String,
    /// Whether it is then selected. Otherwise the caret stands after it.
    pub is_selected: bool,
}

fn units(text: &str) -> usize {
    text.encode_utf16().count()
}

fn byte_at(text: &str, place: usize) -> usize {
    let mut before = 0;
    let has_reached = |(_, c): &(usize, char)| {
        let has = before >= place;
        before += c.len_utf16();
        has
    };
    text.char_indices().find(has_reached).map_or(text.len(), |(at, _)| at)
}

fn blanks(line: &str) -> &str {
    &line[..line.len() - line.trim_start().len()]
}

fn outdented(line: &str) -> &str {
    let spaces = line.bytes().take(UNIT.len()).take_while(|byte| *byte == b' ').count();
    line.strip_prefix('\t').unwrap_or(&line[spaces..])
}

/// The line that the caret is in, from 1.
pub fn line_at(text: &str, caret: usize) -> usize {
    text[..byte_at(text, caret)].matches('\n').count() + 1
}

/// The blank of an exercise in the caret's line, or in any if there is no caret yet. Typing is to replace it.
pub fn gap(text: &str, caret: Option<usize>) -> Option<Range<usize>> {
    let line = caret.map(|caret| line_at(text, caret));
    let mut starts = text.match_indices(GAP).map(|(at, _)| units(&text[..at]));
    starts
        .find(|&start| line.is_none_or(|line| line == line_at(text, start)))
        .map(|start| start..start + GAP.len())
}

/// Nothing if the key is to do what it does in any field.
pub fn replacement(key: &str, is_shifted: bool, text: &str, selection: Range<usize>) -> Option<Replacement> {
    let (start, end) = (byte_at(text, selection.start), byte_at(text, selection.end));
    let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
    let before = &text[line_start..start];
    let replace = |range: Range<usize>, new: String, is_selected| {
        Some(Replacement {
            range: units(&text[..range.start])..units(&text[..range.end]),
            text: new,
            is_selected,
        })
    };
    match key {
        "Enter" => {
            let opens_block =
                clauses(before).is_ok_and(|clauses| clauses.last().is_some_and(Clause::is_header));
            replace(start..end, format!("\n{}{}", blanks(before), if opens_block { UNIT } else { "" }), false)
        }
        "Backspace" if start == end && !before.is_empty() && before.bytes().all(|byte| byte == b' ') => {
            replace(line_start + (before.len() - 1) / UNIT.len() * UNIT.len()..end, String::new(), false)
        }
        "Tab" if start == end && !is_shifted && before.trim().is_empty() => {
            replace(start..end, UNIT[before.len() % UNIT.len()..].to_owned(), false)
        }
        "Tab" => {
            // A selection that ends with a line's end does not reach into the next line.
            let last = if end > start && text[..end].ends_with('\n') { end - 1 } else { end };
            let block = line_start..text[last..].find('\n').map_or(text.len(), |at| last + at);
            let moved =
                |line: &str| if is_shifted { outdented(line).to_owned() } else { format!("{UNIT}{line}") };
            let lines: Vec<_> = text[block.clone()].split('\n').map(moved).collect();
            replace(block, lines.join("\n"), end > start)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_click_selects_the_blank_of_its_line() {
        let text = "𝑥 <- ???\ny <- 1\nz <- ???";
        let found = [None, Some(0), Some(12), Some(25)].map(|caret| gap(text, caret));
        assert_eq!(found, [Some(6..9), Some(6..9), None, Some(22..25)]);
    }

    /// `[` and `]` are the ends of the selection, before and after.
    fn pressed(key: &str, marked: &str) -> String {
        let (key, is_shifted) = key.strip_prefix("Shift+").map_or((key, false), |key| (key, true));
        let place = |mark| units(&marked[..marked.find(mark).unwrap()]);
        let text = marked.replace(['[', ']'], "");
        let Some(Replacement { range, text: new, is_selected }) =
            replacement(key, is_shifted, &text, place('[')..place(']') - 1)
        else {
            return marked.to_owned();
        };
        let new = if is_selected { format!("[{new}]") } else { format!("{new}[]") };
        [&text[..byte_at(&text, range.start)], &new, &text[byte_at(&text, range.end)..]].concat()
    }

    #[test]
    fn a_new_line_keeps_the_indent_and_a_header_deepens_it() {
        assert_eq!(pressed("Enter", "  x ← 1[]\ny"), "  x ← 1\n  []\ny");
        assert_eq!(pressed("Enter", "# 𝑥\nwhile x > 0:  # go[]"), "# 𝑥\nwhile x > 0:  # go\n    []");
        assert_eq!(pressed("Enter", "if x: y <- 1[]"), "if x: y <- 1\n[]");
    }

    #[test]
    fn tab_moves_whole_lines() {
        assert_eq!(pressed("Tab", "a\n []b"), "a\n    []b");
        assert_eq!(pressed("Tab", "a[b\nc\n]d"), "[    ab\n    c]\nd");
        assert_eq!(pressed("Shift+Tab", "      a[b\n\tc\n d]"), "[  ab\nc\nd]");
        assert_eq!(pressed("Shift+Tab", "    []"), "[]");
    }

    #[test]
    fn backspace_in_an_indent_takes_a_whole_level() {
        assert_eq!(pressed("Backspace", "a\n        []b"), "a\n    []b");
        assert_eq!(pressed("Backspace", "      []"), "    []");
        assert_eq!(pressed("Backspace", "a    []"), "a    []");
    }
}
