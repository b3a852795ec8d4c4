//! The claims of the multiplications check all that their titles say, and are true as printed.

use crate::claim::{Scope, Value};
use crate::lesson::Explanation;
use crate::request::Request;
use crate::study::trace;

fn first(link: &str, event: &str) -> Explanation {
    let trace = trace(&Request::from_link(link)).unwrap();
    trace.explain(trace.first_with(event).unwrap())
}

/// `scope` with these amounts added to the entries of a list.
fn altered(scope: &Scope, name: &'static str, changes: &[(usize, i64)]) -> Scope {
    let Some(Value::List(mut entries)) = scope.get(name).cloned() else { panic!("{name} is no list") };
    for &(place, change) in changes {
        entries[place] = entries[place].combine('+', &change.into());
    }
    scope.clone().bind(name, Value::List(entries))
}

fn catches(step: &Explanation, id: &str, wrong: &Scope) -> bool {
    let claim = step.claims.iter().find(|claim| claim.id == id).unwrap();
    claim.holds(&step.scope) && claim.is_false(wrong)
}

#[test]
fn the_scaling_of_every_coefficient_is_checked() {
    let step = first("ntt-multiply?u=123&v=456", "coefficients");
    for place in 0..5 {
        assert!(catches(&step, "scaled", &altered(&step.scope, "z", &[(place, 1)])), "{place}");
    }
}

#[test]
fn the_weight_of_every_block_is_checked() {
    for (event, id, list) in [("weigh", "weighed", "U′"), ("inverse", "inverse", "y")] {
        let step = first("schonhage-strassen?u=54321&v=45678&variant=modular", event);
        // Neither the value at 1 nor that at ψ = 4 changes.
        assert!(catches(&step, id, &altered(&step.scope, list, &[(0, 4), (1, -5), (2, 1)])), "{id}");
    }
}

#[test]
fn a_right_product_of_wrongly_packed_residues_is_caught() {
    let step = first("schonhage-strassen?u=213&v=174", "packed");
    let wrong = step.scope.clone().define("X", "X + 1").define("Z", "X·Y");
    assert!(catches(&step, "packed", &wrong));
}

#[test]
fn a_product_of_values_is_printed_with_a_tolerance_that_its_digits_keep() {
    let step = trace(&Request::from_link("fft-multiply?u=123&v=456")).unwrap().step(29).unwrap();
    assert_eq!(step.claims[0].values, "23.9+56.28i ≈ (4.41+2.41i) · (9.54+7.54i) ± 0.11");
}
