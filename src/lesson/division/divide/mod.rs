mod aside;
mod cue;
mod sheet;
mod tableau;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use crate::algorithm::divide::{self, DivideStep, NO_ADD_BACK, NO_NORMALIZATION, RUNAWAY, WRONG_DIRECTION};
use crate::lesson::prelude::*;
use tableau::Tableau;

pub struct Divide;

impl Lesson for Divide {
    type Step = DivideStep;
    type Extra = Tableau;

    const ABOUT: About = About {
        id: "divide",
        chapter: "division",
        source: SINGER.section("1.5"),
        known_as: "NDIV NDIV0 1.5.2 1.5.7 1.5.8 1.5.9 1.5.10",
        code: include_str!("divide.code"),
        parameters: &[
            Parameter::U,
            Parameter::V,
            Parameter::BASE,
            Parameter::variant(&["lower", "upper", "rounded", "knuth", "exact"]),
        ],
        events: &[
            "short",
            "normalize",
            "already-normal",
            "bring-down",
            "estimate",
            "search",
            "refine",
            "subtract",
            "correct",
            "add-back",
            "digit",
            "unnormalize",
        ],
        notable: &["refine", "correct", "add-back"],
        examples: &[
            Example("typical", "u=87413&v=318"),
            Example("twice", "u=217409&v=588&variant=upper"),
            Example("add-back", "u=4100&v=588&variant=knuth"),
            Example("capped", "u=550&v=56&variant=upper"),
        ],
        faults: &[
            Breakage { fault: NO_NORMALIZATION, example: "u=100&v=19&variant=upper" },
            Breakage { fault: NO_ADD_BACK, example: "u=4100&v=588&variant=knuth" },
            Breakage { fault: WRONG_DIRECTION, example: "u=4500&v=500" },
            Breakage { fault: RUNAWAY, example: "u=4100&v=588&variant=upper" },
        ],
        claims: cue::CLAIMS,
        proof: concat!(
            include_str!("begin.proof"),
            include_str!("../estimates.proof"),
            include_str!("end.proof")
        ),
        poster: 10,
    };

    fn work(form: &Form) -> f64 {
        let passes = if form.variant() == "exact" { form.base.bits() + 3.0 } else { 3.0 };
        (form.length("u") - form.length("v") + 1.0).max(0.0) * (form.length("v") + 30.0) * passes
    }

    fn check(form: &Form) -> Result<(), Refusal> {
        super::has_divisor(form)
    }

    fn result_names(_: &Form) -> &'static [&'static str] {
        &["q", "r"]
    }

    fn run(form: &Form, rec: &mut impl Recorder<Self::Step>) -> Vec<Datum> {
        divide::long(form.natural("u"), form.natural("v"), form.base, super::estimate(form), rec)
            .map_or_else(Vec::new, |(q, r)| results![q, r])
    }

    fn cost(form: &Form) -> Cost {
        match form.variant() {
            _ if form.natural("u").len() < form.natural("v").len() => Cost::proved(OURS, "T = 0"),
            "exact" => Cost::proved(OURS, "T ≤ (ℓ(u) − ℓ(v) + 1)·((4·lg(b) + 11)·ℓ(v) + 2)"),
            "knuth" => Cost::proved(OURS, "T ≤ (ℓ(u) − ℓ(v) + 1)·(10·ℓ(v) + 19) + 4·ℓ(u) + 8·ℓ(v)"),
            // The Notes count only for the lower estimate.
            variant => Cost::proved(
                if variant == "lower" { SINGER.algorithm("1.5.10").corrected() } else { OURS },
                "T ≤ (ℓ(u) − ℓ(v) + 1)·(13·ℓ(v) + 9) + 4·ℓ(u) + 8·ℓ(v)",
            ),
        }
    }

    fn apply(tableau: &mut Tableau, step: &DivideStep, _: &Scope, form: &Form) {
        tableau.take(step, form);
    }

    fn weight(tableau: &Tableau) -> usize {
        tableau.weight()
    }

    /// Inside the loop `u` and `v` are the scaled operands. Before and after it they are as given.
    fn variables(now: &Now<Self>) -> Scope {
        let (tableau, given) = (now.extra, now.scope.clone());
        let (u, v) = (now.form.natural("u"), now.form.natural("v"));
        let scaled =
            |scope: Scope| scope.digits("u", &tableau.u).digits("v", &tableau.v).set("m", tableau.m());
        let brought = |scope| {
            let scope = scaled(scope).digits("q", &tableau.q).set("i", tableau.i);
            scope.digits("u′", &tableau.part).signed("r", &tableau.r)
        };
        let finished = |scope: Scope| scope.digits("q", &tableau.q).signed("r", &tableau.r);
        match now.step {
            DivideStep::Start | DivideStep::Done => given,
            DivideStep::Short => finished(given),
            DivideStep::Normalize { d, .. } => scaled(given).digits("U", u).digits("V", v).set("d", *d),
            DivideStep::BringDown { .. } => brought(given).set("n", u.len()),
            DivideStep::Unnormalize { .. } => finished(given).set("d", tableau.d),
            _ => brought(given).set("q̂", tableau.guess()).set("q̂_L", tableau.lower).set("q̂_U", tableau.upper),
        }
    }

    fn cue(now: &Now<Self>) -> Cue {
        cue::of(now)
    }

    fn figure(page: &Page<Self>) -> Figure {
        let featured = match page.step {
            DivideStep::Estimate { .. } | DivideStep::Search { .. } | DivideStep::Refine { .. } => "leading",
            DivideStep::Unnormalize { .. } | DivideStep::Done => "answer",
            _ => "tableau",
        };
        Figure::new("tableau", sheet::columns(page)).beside(0.62, aside::figure(page)).featuring(featured)
    }
}
