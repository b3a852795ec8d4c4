//! The comparison tells a loop from a test that is made at most twice.

use super::compare::compare;
use crate::program::Line;
use crate::study::tests::{link, traced};

/// Knuth's test, repeated for as long as it fails.
const AS_A_LOOP: &str = "    while qhat * v[m..m-1] > u'[m+1..m-1]: qhat <- qhat - 1";

fn compared_with_the_loop(case: &str) -> Result<(), String> {
    let trace = traced(&link(case));
    assert!(compare(&trace, &trace.code).is_ok());
    let mut listing = trace.code.clone();
    let is_test = |line: &Line| line.label == "refine";
    listing.0.dedup_by(|line, before| is_test(line) && is_test(before));
    listing.0.iter_mut().find(|line| is_test(line)).unwrap().text = AS_A_LOOP;
    compare(&trace, &listing).map(|_| ())
}

#[test]
fn knuth_s_test_as_a_loop_is_not_what_runs() {
    // The loop lowers 9 to 5, which leaves 100 − 5·19. The algorithm stops at 7, which leaves 100 − 7·19.
    let why = compared_with_the_loop("divide?u=100&v=19&variant=knuth&fault=no-normalization").unwrap_err();
    assert!(why.contains("(subtract)") && why.contains("r is 5 in the text and -33 in the trace"), "{why}");
}

#[test]
fn for_a_normalized_divisor_the_loop_does_the_same() {
    assert_eq!(compared_with_the_loop("divide?u=4100&v=588&variant=knuth"), Ok(()));
}
