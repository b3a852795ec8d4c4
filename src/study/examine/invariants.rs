//! The exercise on invariants. One that is true must also be of use: false when the algorithm goes wrong.

use super::bench::{Sentry, accepted, run};
use super::inputs;
use crate::program::{Change, Clause, Listing, Program, Setup, clauses, difference, indent, lines};
use crate::study::Job;
use crate::study::task::{Slip, Workshop};
use crate::text::{Message, say};

/// The fuel for the search under one fault, and for one run of it.
const FUEL: f64 = 8e5;
const PER_RUN: f64 = 1e5;
const PER_INPUT: f64 = 400.0;

/// A line of the student's that says something.
struct Said<'a> {
    number: usize,
    text: &'a str,
    is_invariant: bool,
}

fn said(text: &str) -> impl Iterator<Item = Said<'_>> {
    lines(text).zip(1..).filter_map(|(text, number)| {
        let clauses = clauses(text).ok().filter(|clauses| !clauses.is_empty())?;
        Some(Said {
            number,
            text,
            is_invariant: clauses.iter().all(|clause| matches!(clause, Clause::Invariant(_))),
        })
    })
}

/// Objects if the student has changed more than the invariants.
pub(super) fn changed_line(job: &Job) -> Option<Message> {
    let (text, sound) = (job.text(), job.about.listing(job.form.variant(), None));
    let meaning = |text: &str| {
        (indent(text), clauses(text).map(|clauses| crate::program::typeset(&clauses, &job.words())).ok())
    };
    let (mut wanted, mut last) = (sound.0.iter(), 1);
    for line in said(&text).filter(|line| !line.is_invariant) {
        last = line.number;
        if wanted.next().is_none_or(|wanted| meaning(wanted.text) != meaning(line.text)) {
            return Some(say!("examine-changed", line = last.to_string()));
        }
    }
    wanted.next().map(|_| say!("examine-changed", line = (last + 1).to_string()))
}

/// The student's invariants, set into a broken text before the same lines as in the sound one.
fn transplanted(text: &str, sound: &Listing, broken: &Listing, is_wanted: impl Fn(&str) -> bool) -> String {
    let (mut before, mut passed) = (vec![Vec::new(); broken.0.len() + 1], 0);
    for line in said(text) {
        if !line.is_invariant {
            passed += 1;
        } else if is_wanted(line.text) {
            let place =
                |next: &crate::program::Line| broken.0.iter().position(|line| line.label == next.label);
            before[sound.0[passed..].iter().find_map(place).unwrap_or(broken.0.len())].push(line.text);
        }
    }
    before.iter_mut().zip(&broken.0).for_each(|(lines, line)| lines.push(line.text));
    before.concat().join("\n")
}

fn is_caught(job: &Job, text: &str) -> bool {
    let Ok(program) = Program::parse(text) else { return false };
    let (sentry, mut spent) = (Sentry::default(), 0.0);
    // Small and seeded inputs take turns, since either kind may be the one that shows a fault.
    let mixed = inputs::small(job).zip(inputs::short(job)).flat_map(<[_; 2]>::from);
    for input in inputs::examples(job).chain(mixed) {
        spent += PER_INPUT;
        if let Some(input) = accepted(&input) {
            spent += run(&program, Setup { checks: true, fuel: PER_RUN, ..input.setup() }, Some(&sentry)).1;
        }
        if sentry.violation.get().is_some() || spent > FUEL {
            break;
        }
    }
    sentry.violation.get().is_some()
}

/// Objects if some fault leaves all the invariants true. A slip in a loop must be seen from inside it.
pub(super) fn unseen_fault(job: &Job) -> Option<Message> {
    let (about, variant, text) = (job.about, job.form.variant(), job.text());
    let sound = about.listing(variant, None);
    let slips = Slip::all(about, variant).map(|slip| (slip.made_in(sound.clone()), true));
    let faults = Workshop::of(about, variant)?
        .faults
        .iter()
        .map(|&fault| (about.listing(variant, Some(fault)), false));
    let (broken, _) = slips.chain(faults).find(|(broken, is_slip)| {
        !is_caught(job, &transplanted(&text, &sound, broken, |line| !is_slip || indent(line) > 0))
    })?;
    let changes = difference(&sound, &broken);
    let quoted = |wanted: Change| {
        let lines = changes.iter().filter(|(_, change)| *change == wanted).map(|(line, _)| line.text.trim());
        Some(lines.collect::<Vec<_>>().join(" … ")).filter(|text| !text.is_empty())
    };
    Some(match quoted(Change::Changed) {
        Some(text) => say!("examine-weak", change = "changed", text),
        None => say!("examine-weak", change = "removed", text = quoted(Change::Removed)?),
    })
}
