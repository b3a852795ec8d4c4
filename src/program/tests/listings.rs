//! Picking a text out of a lesson's file, and showing it.

use crate::program::{Change, Listing, clauses, difference, typeset};
use crate::text::{Language, Words};

const FILE: &str = "\
begin            | s <- 0
loop  up         | for i from 0 to n
loop  down       | for i from n down to 0
add              |     s <- s + i  # sum
add   !slip      |     s <- i
last             | s <- 2 * s
last  !forget    |
extra down !slip | s <- -s
return           | return s";

fn listing(variant: &str, fault: Option<&str>) -> Listing {
    Listing::read(FILE, &[variant], fault)
}

#[test]
fn a_variant_picks_its_rows_and_a_fault_replaces_those_of_its_label() {
    assert_eq!(listing("up", None).text(), "s <- 0\nfor i from 0 to n\n    s <- s + i\ns <- 2 * s\nreturn s");
    assert_eq!(listing("up", Some("forget")).text(), "s <- 0\nfor i from 0 to n\n    s <- s + i\nreturn s");
    assert_eq!(
        listing("down", Some("slip")).text(),
        "s <- 0\nfor i from n down to 0\n    s <- i\ns <- 2 * s\ns <- -s\nreturn s"
    );
}

#[test]
fn changes_are_found_by_comparing_the_texts() {
    let changes = |fault| {
        let lines = difference(&listing("down", None), &listing("down", fault)).into_iter();
        lines
            .filter(|(_, change)| *change != Change::Same)
            .map(|(line, change)| (line.text, change))
            .collect::<Vec<_>>()
    };
    assert_eq!(changes(None), []);
    assert_eq!(changes(Some("forget")), [("s <- 2 * s", Change::Removed)]);
    assert_eq!(changes(Some("slip")), [("    s <- i", Change::Changed), ("s <- -s", Change::Changed)]);
}

#[test]
fn a_line_is_set_as_mathematics_with_its_keywords_translated() {
    let set = |line, language| typeset(&clauses(line).unwrap(), &Words::of(language)).to_string();
    let line = "if qhat_L * v[m-1] >= u'[m+1..m] and len(u) != 0: w[i] <- (t + 1) div b; omega <- -x^(2*k)";
    assert_eq!(
        set(line, Language::English),
        "if q̂_L · v_(m−1) ≥ u′_(m+1…m) and ℓ(u) ≠ 0: w_i ← ⌊(t + 1)/b⌋; ω ← −x^(2k)"
    );
    assert_eq!(set("for i from n down to 0", Language::Croatian), "za i od n unatrag do 0");
}
