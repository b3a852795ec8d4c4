//! The exercise on invariants. One that is true must also be of use: false when the algorithm goes wrong.

use super::bench::{accepted, run, wrong_result};
use super::{flaw, inputs};
use crate::program::{
    Cause, Change, Clause, Deed, Listing, Moment, Program, Setup, Watcher, clauses, difference, indent, lines,
};
use crate::study::Job;
use crate::study::task::{Slip, Workshop};
use crate::text::{Message, say};
use crate::trace::Fault;
use std::cell::Cell;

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

/// Follows the invariants of a run to its end.
#[derive(Default)]
struct Witness {
    /// The index of the line of the first that is false.
    violation: Cell<Option<usize>>,
    /// Whether the run came to that line again.
    is_early: Cell<bool>,
}

impl Watcher for Witness {
    fn see(&self, moment: &Moment) -> Result<(), Cause> {
        match (&moment.deed, self.violation.get()) {
            (Deed::Invariant { holds: false, .. }, None) => self.violation.set(Some(moment.line)),
            (Deed::Invariant { .. }, Some(line)) if line == moment.line => self.is_early.set(true),
            _ => {}
        }
        Ok(())
    }
}

/// What the invariants make of a fault.
#[derive(Default)]
struct Sighting {
    is_seen: bool,
    is_seen_early: bool,
    /// An input on which the result is wrong, though they all hold.
    missed: Option<Job>,
}

fn sighting(job: &Job, text: &str) -> Sighting {
    let (mut sighting, mut spent) = (Sighting::default(), 0.0);
    let Ok(program) = Program::parse(text) else { return sighting };
    // Small and seeded inputs take turns, since either kind may be the one that shows a fault.
    let mixed = inputs::small(job).zip(inputs::short(job)).flat_map(<[_; 2]>::from);
    for input in inputs::examples(job).chain(mixed).filter_map(|input| accepted(&input)) {
        let witness = Witness::default();
        let (outcome, fuel) =
            run(&program, Setup { checks: true, fuel: PER_RUN, ..input.setup() }, Some(&witness));
        let is_seen = witness.violation.get().is_some();
        sighting.is_seen |= is_seen;
        sighting.is_seen_early |= witness.is_early.get();
        if !is_seen
            && sighting.missed.is_none()
            && outcome.is_ok_and(|found| wrong_result(&input, found).is_some())
        {
            sighting.missed = Some(input);
        }
        spent += PER_INPUT + fuel;
        if spent > FUEL {
            break;
        }
    }
    sighting
}

/// Objects if the invariants would not carry a proof. They must see a slip whenever it spoils the result, and a
/// slip in a loop from inside it, as it happens. One of the lesson's faults, which may act after them, they must see at all.
pub(super) fn unseen_fault(job: &Job) -> Option<Message> {
    let (about, variant, text) = (job.about, job.form.variant(), job.text());
    let sound = about.listing(variant, None);
    let of_slip = |slip: &Slip| {
        let (broken, is_inside) = (slip.made_in(sound.clone()), indent(slip.text()) > 0);
        let found =
            sighting(job, &transplanted(&text, &sound, &broken, |line| !is_inside || indent(line) > 0));
        match found.missed {
            Some(input) => {
                Some(say!("examine-blind", text = slip.text().trim(), input = flaw::input(&input)))
            }
            None => {
                (is_inside && !found.is_seen_early).then(|| say!("examine-late", text = slip.text().trim()))
            }
        }
    };
    let of_fault = |&fault: &Fault| {
        let broken = about.listing(variant, Some(fault));
        let is_seen = sighting(job, &transplanted(&text, &sound, &broken, |_| true)).is_seen;
        (!is_seen).then(|| unseen(&sound, &broken))
    };
    Slip::all(about, variant)
        .find_map(of_slip)
        .or_else(|| Workshop::of(about, variant)?.faults.iter().find_map(of_fault))
}

fn unseen(sound: &Listing, broken: &Listing) -> Message {
    let changes = difference(sound, broken);
    let quoted = |wanted: Change| {
        let lines = changes.iter().filter(|(_, change)| *change == wanted).map(|(line, _)| line.text.trim());
        lines.collect::<Vec<_>>().join(" … ")
    };
    match quoted(Change::Changed) {
        text if text.is_empty() => say!("examine-weak", change = "removed", text = quoted(Change::Removed)),
        text => say!("examine-weak", change = "changed", text),
    }
}
