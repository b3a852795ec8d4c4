//! The sequence that the viewer is putting together, and those that it has replaced. Every tab has the same ones.

use super::{recall, remember};
use crate::sequence::Sequence;
use crate::text::{Language, Words};
use std::cell::RefCell;

const NAMES: [&str; 2] = ["sequence", "sequence-earlier"];
const CURRENT: usize = 0;
const EARLIER: usize = 1;
const MAX_EARLIER: usize = 10;
/// It parts the files under one name. None has it unescaped.
const SEPARATOR: &str = "\0";

thread_local! {
    /// What the storage has not taken, because it is denied or full. It lasts as long as the page.
    static UNSTORED: RefCell<[Option<Vec<Sequence>>; 2]> = RefCell::default();
}

fn kept(slot: usize) -> Vec<Sequence> {
    let read = |files: String| {
        files.split(SEPARATOR).filter_map(|file| Some(Sequence::read(file).ok()?.0)).collect()
    };
    UNSTORED
        .with_borrow(|unstored| unstored[slot].clone())
        .or_else(|| recall(NAMES[slot]).map(read))
        .unwrap_or_default()
}

fn keep(slot: usize, sequences: Vec<Sequence>) -> bool {
    let files: Vec<_> =
        sequences.iter().map(|sequence| sequence.file(&Words::of(Language::English))).collect();
    remember(NAMES[slot], &files.join(SEPARATOR));
    UNSTORED.with_borrow_mut(|unstored| unstored[slot] = None);
    let is_stored = kept(slot) == sequences;
    UNSTORED.with_borrow_mut(|unstored| unstored[slot] = (!is_stored).then_some(sequences));
    is_stored
}

pub fn collected() -> Sequence {
    kept(CURRENT).pop().unwrap_or_default()
}

/// Gives whether it will outlast the page.
pub fn collect(sequence: &Sequence) -> bool {
    keep(CURRENT, vec![sequence.clone()])
}

/// The latest first.
pub fn earlier() -> Vec<Sequence> {
    kept(EARLIER)
}

pub fn set_aside(sequence: Sequence) {
    let others = earlier().into_iter().filter(|other| *other != sequence).take(MAX_EARLIER - 1);
    keep(EARLIER, [sequence.clone()].into_iter().chain(others).collect());
}
