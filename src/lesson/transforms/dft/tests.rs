use crate::request::Request;
use crate::study::{Trace, trace};

const VARIANTS: [&str; 5] = ["recursive", "iterative", "matrix", "remainders", "copying"];

fn traced(query: &str) -> Trace {
    trace(&Request::from_link(&format!("dft?{query}"))).unwrap()
}

fn ends_well(query: &str) -> bool {
    let trace = traced(query);
    trace.explain(trace.len() - 1).holds()
}

#[test]
fn every_value_of_a_long_transform_is_checked() {
    let query = "u=x^300%2B1&modulus=12289&inverse=true";
    assert!(traced(query).results().get("w").unwrap().starts_with("[12241, 11755,"));
    assert!(ends_well(query));
    assert!(!ends_well(&format!("{query}&fault=no-scaling")));
    assert!(!ends_well("u=x^300%2B1&inverse=true&fault=no-scaling"));
}

#[test]
fn one_small_entry_out_of_place_spoils_a_long_transform() {
    let query = "u=x^4095%2B10^9%2Bx&variant=iterative";
    assert!(ends_well(query));
    assert!(!ends_well(&format!("{query}&fault=no-reorder")));
}

#[test]
fn the_verdict_does_not_depend_on_the_magnitude() {
    for (exponent, variant) in [-260, -20, 0, 20, 200, 260].into_iter().flat_map(|e| VARIANTS.map(|v| (e, v)))
    {
        let entries = [1, 2, 3, 4, 5].map(|digit| format!("{digit}e{exponent}")).join(",");
        let query = format!("u=[{entries}]&variant={variant}&inverse=true");
        assert_eq!(traced(&query).first_violation(), None, "{query}");
        assert!(!ends_well(&format!("{query}&fault=no-scaling")), "{query}");
    }
}

#[test]
fn a_right_transform_is_within_its_tolerance() {
    let uneven = |j: usize| format!("{}/7", (j * j * 7919 % 2003) as i64 - 1000);
    for (n, variant) in [1, 2, 3, 16, 500].into_iter().flat_map(|n| VARIANTS.map(|variant| (n, variant))) {
        for entries in [(0..n).map(uneven).collect(), vec!["1/3".to_owned(); n], vec!["0".to_owned(); n]] {
            let trace = traced(&format!("u=[{}]&variant={variant}", entries.join(",")));
            let steps = (0..trace.len()).rev().step_by(trace.len().div_ceil(40));
            steps
                .for_each(|step| assert!(trace.explain(step).holds(), "{n} entries, {variant}, step {step}"));
        }
    }
}

#[test]
fn the_inverse_is_told_from_values_to_coefficients() {
    let trace = traced("u=[1,2,3]&inverse=true&modulus=17");
    let text = |step| trace.step(step).unwrap().text;
    assert!(text(0).contains("as the values") && text(1).contains("inverse of the root"));
    assert!(text(trace.len() - 1).starts_with("These are the coefficients"));
}

#[test]
fn a_refusal_names_the_condition_that_fails() {
    for (query, reason) in [
        // 3 is a principal root here, but 4 has no inverse.
        ("u=[1,2,3,4]&modulus=10&root=3", "2 has no inverse"),
        ("u=[3,1,4,1,5,9,2,6]&modulus=17&root=4", "to the power 4 it is 1"),
        ("u=[1,2,3,4]&modulus=15", "prime factor 3"),
    ] {
        let refusal = trace(&Request::from_link(&format!("dft?{query}"))).unwrap_err().to_string();
        assert!(refusal.contains(reason), "{refusal}");
    }
}

#[test]
fn the_printed_recursion_gives_the_same_values_with_twice_the_products() {
    let [copying, in_place] = ["copying", "recursive"]
        .map(|variant| traced(&format!("u=[3,1,4,1,5,9,2,6]&modulus=17&variant={variant}")));
    assert_eq!(copying.results(), in_place.results());
    assert!(copying.first_with("reorder").is_none());
    assert!(copying.explain(copying.len() - 1).scope.bears_out("M = 24"));
    assert!(in_place.explain(in_place.len() - 1).scope.bears_out("M = 12"));
}
