//! Runs, steps and the catalogue as the public interfaces give them: in texts, and in JSON.

use super::{Json, Playback, Results, Trace};
use crate::claim::{ClaimRole, Value};
use crate::lesson::{About, CATALOGUE};
use crate::number::Base;
use crate::text::{Words, say};
use crate::trace::Counts;

/// The version of [`Trace::to_json`]'s format.
const FORMAT: usize = 1;
/// An exported trace stops after this many steps, or once it is about this large.
const EXPORT_STEPS: usize = 10_000;
const EXPORT_BYTES: usize = 16 << 20;

/// What a run gave, and what it took.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// What it gave.
    pub results: Results,
    /// What it took.
    pub counts: Counts,
}

impl Outcome {
    pub(crate) fn json(&self) -> Json {
        let Counts { add, multiply, divide } = self.counts;
        let counts = [("add", add), ("multiply", multiply), ("divide", divide)]
            .map(|(name, count)| (name, Json::Number(count as f64)));
        Json::object([("result", self.results.json()), ("counts", Json::object(counts))])
    }
}

/// One step of a [`Trace`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// What happened, such as `carry` or `add-back`.
    pub event: &'static str,
    /// The line of pseudocode that it ends on, counted from 1.
    pub line: usize,
    /// How many loops or calls it is inside of.
    pub depth: usize,
    /// What happened and why, in a sentence or two.
    pub text: String,
    /// What the proof says of this step.
    pub claims: Vec<CheckedClaim>,
    /// The lines of the proof that it uses, in their order.
    pub proof: Vec<ProofLine>,
    variables: Json,
}

/// A statement of the proof, evaluated at one [`Step`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CheckedClaim {
    /// Its name within the lesson.
    pub id: &'static str,
    /// `invariant`, `fact`, or `line` if it only gives the values of the step's line of code.
    pub role: &'static str,
    /// Where it is published, by author and number, or that it is ours.
    pub source: String,
    /// The statement in symbols.
    pub formula: String,
    /// The statement with this step's values.
    pub values: String,
    /// Whether it is true of them.
    pub holds: bool,
}

/// One line of a proof, evaluated at one [`Step`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProofLine {
    /// The line in symbols.
    pub formula: String,
    /// The line with this step's values.
    pub values: String,
    /// Why it follows.
    pub reason: String,
    /// Whether it is true of those values.
    pub holds: bool,
}

impl ProofLine {
    fn json(&self) -> Json {
        Json::object([
            ("formula", Json::text(&self.formula)),
            ("values", Json::text(&self.values)),
            ("reason", Json::text(&self.reason)),
            ("holds", Json::Bool(self.holds)),
        ])
    }
}

impl Step {
    pub(crate) fn json(&self) -> Json {
        let claim = |claim: &CheckedClaim| {
            Json::object([
                ("id", Json::text(claim.id)),
                ("role", Json::text(claim.role)),
                ("source", Json::text(&claim.source)),
                ("formula", Json::text(&claim.formula)),
                ("values", Json::text(&claim.values)),
                ("holds", Json::Bool(claim.holds)),
            ])
        };
        Json::object([
            ("event", Json::text(self.event)),
            ("line", Json::count(self.line)),
            ("depth", Json::count(self.depth)),
            ("text", Json::text(&self.text)),
            ("variables", self.variables.clone()),
            ("claims", Json::List(self.claims.iter().map(claim).collect())),
            ("proof", Json::List(self.proof.iter().map(ProofLine::json).collect())),
        ])
    }
}

fn variable(value: &Value, base: Base) -> Json {
    match value {
        Value::List(entries) => Json::texts(entries),
        _ => Json::text(value.quantity(base)),
    }
}

impl Trace {
    /// The step with this index, from 0.
    pub fn step(&self, index: usize) -> Option<Step> {
        let words = self.job.words();
        let landmark = (index < self.len()).then(|| self.landmark(index))?;
        if let Some(program) = self.program() {
            return Some(self.statement(program, index));
        }
        let explanation = self.explain(index);
        let scope = &explanation.scope;
        let written = |math| words.language().math(math).to_string();
        let claims = explanation.claims.iter().map(|claim| CheckedClaim {
            id: claim.id,
            role: claim.role.name(),
            source: words.plain(&claim.source.citation()),
            formula: written(claim.symbols(scope)),
            values: written(claim.values(scope)),
            holds: claim.holds(scope),
        });
        let argument = self.argument(index, &explanation);
        let proof = argument.iter().flat_map(|worked| {
            worked.lines().map(|(line, holds)| ProofLine {
                formula: written(line.symbols(&worked.scope)),
                values: written(line.values(&worked.scope)),
                reason: words.plain(&worked.part.reason(line)),
                holds,
            })
        });
        Some(Step {
            event: landmark.event,
            line: self.line_of(&explanation),
            depth: landmark.place.depth,
            text: self.narration(index, &explanation, &words).to_string(),
            claims: claims.collect(),
            proof: proof.collect(),
            variables: Json::object(
                explanation.variables.bindings().map(|(name, value)| (name, variable(value, scope.base))),
            ),
        })
    }

    /// A program's step. It claims the invariant that it checks, if it checks one.
    fn statement(&self, program: &Playback, index: usize) -> Step {
        let (words, landmark, variables) = (self.job.words(), self.landmark(index), program.variables(index));
        let written = |math| words.language().math(math).to_string();
        let claims = program.invariants(index).into_iter().filter_map(|invariant| {
            let checked = invariant.checked.filter(|checked| checked.step == index)?;
            Some(CheckedClaim {
                id: "invariant",
                role: ClaimRole::Invariant.name(),
                source: words.plain(&say!("program-line", line = invariant.line.to_string())),
                formula: written(invariant.symbols),
                values: written(checked.values),
                holds: checked.holds,
            })
        });
        let base = self.job.code_base();
        Step {
            event: landmark.event,
            line: program.line(index),
            depth: landmark.place.depth,
            text: words.plain(&program.narration(index)),
            claims: claims.collect(),
            proof: Vec::new(),
            variables: Json::object(
                variables.iter().map(|(name, value)| (name.as_str(), variable(value, base))),
            ),
        }
    }

    /// Every step in order.
    pub fn steps(&self) -> impl Iterator<Item = Step> {
        (0..).map_while(|index| self.step(index))
    }

    /// The request, the result and the steps as JSON. A long trace gives only its first steps,
    /// and says so with `"complete": false`; its request reproduces the rest.
    pub fn to_json(&self) -> String {
        let mut bytes = 0;
        let within_size = |step: &Json| {
            bytes += step.to_string().len();
            bytes < EXPORT_BYTES
        };
        let steps: Vec<Json> =
            self.steps().take(EXPORT_STEPS).map(|step| step.json()).take_while(within_size).collect();
        let json = Json::object([
            ("format", Json::count(FORMAT)),
            ("request", (&self.job.form.request).into()),
            ("result", self.results().json()),
            ("length", Json::count(self.len())),
            ("complete", Json::Bool(steps.len() == self.len())),
            ("steps", Json::List(steps)),
        ]);
        json.to_string()
    }
}

pub fn catalogue(words: &Words) -> Json {
    let lesson = |about: &About| {
        let words = about.words(words);
        let examples = about.examples.iter().map(|example| {
            Json::object([
                ("name", Json::text(words.text(format!("example-{}", example.0)))),
                ("request", (&about.request(example.1)).into()),
            ])
        });
        let faults = about.faults.iter().map(|breakage| {
            Json::object([
                ("id", Json::text(breakage.fault.0)),
                ("request", (&about.exposing(breakage)).into()),
            ])
        });
        Json::object([
            ("id", Json::text(about.id)),
            ("title", Json::text(words.text("title"))),
            ("chapter", Json::text(words.text(format!("chapter-{}", about.chapter)))),
            ("parameters", Json::texts(about.parameters.iter().map(|parameter| parameter.name))),
            ("variants", Json::texts(about.variants())),
            ("events", Json::texts(about.all_events())),
            ("examples", Json::List(examples.collect())),
            ("faults", Json::List(faults.collect())),
        ])
    };
    Json::List(CATALOGUE.iter().map(|entry| lesson(&entry.about)).collect())
}
