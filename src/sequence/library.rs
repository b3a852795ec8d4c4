//! The lectures and the homework that come with Longhand. Their files have ids of messages in place of texts.

use super::{Label, Sequence};
use crate::request::Refusal;

macro_rules! topics {
    ($($topic:literal),*) => {
        [$([topics!(@file $topic "-lecture"), topics!(@file $topic "-homework")]),*]
    };
    (@file $topic:literal $kind:literal) => {
        (concat!($topic, $kind), include_str!(concat!("library/", $topic, $kind, ".json")))
    };
}

/// The name and the file of each topic's lecture, and of its homework.
pub const TOPICS: [[(&str, &str); 2]; 5] = topics!("school", "division", "karatsuba", "fft", "floats");

pub fn shipped(name: &str) -> Result<Sequence, Refusal> {
    let all = TOPICS.as_flattened();
    let unknown = || Refusal::unknown("value", "name", name, all.iter().map(|(name, _)| *name));
    let (_, file) = all.iter().find(|(known, _)| *known == name).ok_or_else(unknown)?;
    let (mut sequence, _) = Sequence::read(file)?;
    for label in sequence.items.iter_mut().map(|item| &mut item.caption).chain([&mut sequence.title]) {
        if let Label::Own(id) = label {
            *label = Label::Ours(std::mem::take(id));
        }
    }
    Ok(sequence)
}
