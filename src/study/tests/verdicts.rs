//! A wrong result never ends on a tick, nor a right one on a cross.

use super::{Pair, abouts, seeded_pairs, traced, traces_of};
use crate::claim::ClaimRole;
use crate::study::Results;
use crate::study::examine::leeway;

/// The parts of a complex transform are right if they differ by their rounding alone.
pub fn are_alike(found: &Results, wanted: &Results) -> bool {
    let parts = |results: &Results| {
        let entries =
            [results.get("re")?, results.get("im")?].map(|list| list.trim_matches(['[', ']']).split(", "));
        entries.into_iter().flatten().map(|entry| entry.parse().ok()).collect::<Option<Vec<f64>>>()
    };
    let Some((x, y)) = parts(found).zip(parts(wanted)) else { return found == wanted };
    let size = y.iter().fold(0.0, |size: f64, y| size.max(y.abs()));
    x.len() == y.len() && x.iter().zip(&y).all(|(x, y)| (x - y).abs() <= 1e-12 * size)
}

fn check(pairs: impl Iterator<Item = Pair> + Clone) {
    let mut misjudged = Vec::new();
    for about in abouts() {
        for trace in traces_of(about, pairs.clone()).filter(|trace| leeway(&trace.job).is_none()) {
            let request = &trace.job.form.request;
            let is_right = are_alike(&trace.results(), &traced(&request.clone().without("fault")).results());
            // A fault can leave the invariant broken, and still reach the right result.
            let last = trace.explain(trace.len() - 1);
            let mut verdicts = last.claims.iter().filter(|claim| claim.role != ClaimRole::Invariant);
            if verdicts.all(|claim| claim.holds(&last.scope)) != is_right {
                misjudged.push(request.link());
                break;
            }
        }
    }
    assert_eq!(misjudged, [""; 0]);
}

#[test]
fn on_small_operands() {
    check((0..16).flat_map(|u| (0..9).flat_map(move |v| [2, 3].map(|b| (u.into(), v.into(), b)))));
}

#[test]
fn on_seeded_operands() {
    check(seeded_pairs("verdicts", 90, [12, 8]).into_iter());
}

#[test]
fn on_operands_of_hundreds_of_digits() {
    check(seeded_pairs("long verdicts", 4, [400, 300]).into_iter());
}

#[test]
fn a_vector_is_shown_with_the_zeros_at_its_end() {
    let step = traced(&crate::Request::from_link("walsh-multiply?u=123&v=456")).step(7).unwrap();
    let values: Vec<_> = step.claims.iter().map(|claim| claim.values.as_str()).collect();
    assert_eq!(values[1], "2 · (45, 0) = (45, 45) − (21, −21) + (66, 0) − (0, 66)");
    assert_eq!(values[2], "(33, 45, 12, …) = (33, 45, 12, …)");
}
