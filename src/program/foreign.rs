//! Habits from other languages, found in a line that cannot be read, with what to write in their place.

use super::Cause;
use crate::claim::KEYWORDS;

const UP: &str = "for i from 0 to n - 1";

/// What was typed, and an example of the right form. The first that a line has is told.
const HABITS: &[(&[&str], &str)] = &[
    (&["downto"], "for i from n down to 0"),
    (&["in", "range"], UP),
    (&["step"], "for i from 0 to n by 2"),
    (&["elif", "elsif", "elseif"], "else if x = 0"),
    (&["def", "function", "fn", "func"], "procedure f(x, y)"),
    (&["%"], "u mod b"),
    (&["//"], "u div b  # …"),
    (&["+=", "-=", "*=", "++"], "w <- w + 1"),
    (&["&&", "&"], "x > 0 and y > 0"),
    (&["||"], "x > 0 or y > 0"),
    (&["|"], "abs(x)"),
    (&["<>"], "x != y"),
    (&["assert"], "invariant x > 0"),
    (&["let", "var", "int"], "x <- 1"),
];
/// What marks a block elsewhere.
const BRACES: [&str; 10] = ["then", "do", "begin", "end", "endif", "endfor", "endwhile", "fi", "{", "}"];
const JUMPS: [&str; 3] = ["break", "continue", "goto"];

pub(super) fn explained(cause: Cause, line: &str) -> Cause {
    if !matches!(cause, Cause::Unexpected(_) | Cause::Unfinished | Cause::NoStatement) {
        return cause;
    }
    let line = line.split('#').next().unwrap_or(line);
    let words: Vec<_> =
        line.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty()).collect();
    let has = |item: &&&str| {
        if item.starts_with(char::is_alphabetic) { words.contains(item) } else { line.contains(**item) }
    };
    let habit = |item: &str, right: &str| Cause::Foreign(item.to_owned(), right.to_owned());
    let capitalized = |word: &&str| {
        let lower = word.to_lowercase();
        (lower != *word && KEYWORDS.contains(&lower.as_str())).then(|| habit(word, &lower))
    };
    let unsigned_product = |word: &&str| {
        let (number, name) = word.split_at(word.find(|c: char| !c.is_ascii_digit()).filter(|at| *at > 0)?);
        Some(habit(word, &format!("{number} * {name}")))
    };
    let lacks_from = words.first() == Some(&"for") && !words.contains(&"from");
    (HABITS.iter().find_map(|(items, right)| Some(habit(items.iter().find(has)?, right))))
        .or_else(|| words.iter().find_map(capitalized))
        .or_else(|| lacks_from.then(|| habit(line.trim(), UP)))
        .or_else(|| BRACES.iter().find(has).map(|item| Cause::Brace((*item).to_owned())))
        .or_else(|| JUMPS.iter().find(has).map(|item| Cause::Jump((*item).to_owned())))
        .or_else(|| words.iter().find_map(unsigned_product))
        .unwrap_or(cause)
}
