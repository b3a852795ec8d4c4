//! The sequence that the viewer is putting together. Every tab adds to the same one.

use super::{recall, remember};
use crate::sequence::Sequence;
use crate::text::{Language, Words};
use std::cell::RefCell;

#[derive(Clone, Copy)]
pub enum Slot {
    Current,
    /// What it was before something was removed or put in its place.
    Replaced,
}

thread_local! {
    /// What the storage has not taken, because it is denied or full. It lasts as long as the page.
    static UNSTORED: RefCell<[Option<Sequence>; 2]> = RefCell::default();
}

impl Slot {
    fn name(self) -> &'static str {
        ["sequence", "sequence-replaced"][self as usize]
    }
}

pub fn collected(slot: Slot) -> Sequence {
    let stored = || Some(Sequence::read(&recall(slot.name())?).ok()?.0);
    UNSTORED.with_borrow(|unstored| unstored[slot as usize].clone()).or_else(stored).unwrap_or_default()
}

/// Gives whether it will outlast the page.
pub fn collect(slot: Slot, sequence: &Sequence) -> bool {
    let file = sequence.file(&Words::of(Language::English));
    remember(slot.name(), &file);
    let is_stored = recall(slot.name()).as_ref() == Some(&file) && Sequence::read(&file).is_ok();
    UNSTORED.with_borrow_mut(|unstored| unstored[slot as usize] = (!is_stored).then(|| sequence.clone()));
    is_stored
}
