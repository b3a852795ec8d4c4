//! The comparison catches a butterfly whose root does not depend on the size of its block.

use super::compare::compare;
use crate::program::{Line, Listing};
use crate::study::run;
use crate::study::tests::{link, traced};

#[test]
fn a_twiddle_of_omega_to_the_k_is_caught() {
    let request = link("fft-multiply?u=123&v=456");
    let trace = traced(&request);
    assert!(compare(&trace, &trace.code).is_ok());

    let slipped = |line: &Line| Line { text: line.text.replace("omega^(k * s)", "omega^k").leak(), ..*line };
    let listing = Listing(trace.code.0.iter().map(slipped).collect());
    assert_eq!(
        compare(&trace, &listing).unwrap_err(),
        "the text gives w = 30780, and the algorithm w = 56088"
    );
    assert_eq!(run(&request.with("code", listing.text())).unwrap().results.get("w"), Some("30780"));
}
