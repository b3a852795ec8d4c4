//! Sequences that users have stored. Add to tests/released, and never change what is there.

use super::*;
use crate::sequence::{Puzzle, Sequence};

const FILE: &str = include_str!("../../../tests/released/sequence.json");
/// A paragraph for each link: the name of its progress, and then each question's numbers and steps.
const LINKS: &str = include_str!("../../../tests/released/sequences.txt");

fn account(link: &str) -> String {
    let session = opened(link);
    let course = session.course.as_ref().unwrap();
    let asked = (0..course.len()).filter_map(|at| {
        let posed = course.pose(at).unwrap();
        let steps = match posed.puzzle? {
            Puzzle::Values(steps) => steps.to_vec(),
            Puzzle::Claim(prediction) => vec![prediction.step],
            Puzzle::Example { step, .. } => vec![step],
            Puzzle::Code => Vec::new(),
        };
        Some(format!("{} {steps:?}", posed.link.link()))
    });
    [link.to_owned(), course.name()].into_iter().chain(asked).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_released_link_deals_the_same_numbers_and_asks_at_the_same_steps() {
    for paragraph in LINKS.trim_end().split("\n\n") {
        assert_eq!(account(paragraph.lines().next().unwrap()), paragraph);
    }
}

#[test]
fn a_released_file_and_its_link_hold_the_same_sequence() {
    let (sequence, remarks) = Sequence::read(FILE).unwrap();
    assert_eq!((sequence.file(&Words::english()).as_str(), remarks), (FILE, Vec::new()));
    assert_eq!(Sequence::linked(&Request::received(LINKS.lines().next().unwrap())), Ok(sequence));
}

#[test]
fn released_progress_goes_on_where_it_was_left() {
    let mut lines = LINKS.lines();
    let (link, name) = (lines.next().unwrap(), lines.next().unwrap().to_owned());
    let saved = include_str!("../../../tests/released/sequence-progress.txt").trim_end();
    let session = after(link, [Action::Reply(Reply::Restore { name, saved: saved.into() })]);
    let standing = session.standing().unwrap();
    assert_eq!((standing.saved.as_str(), standing.correct, player(&session).is_asking()), (saved, 4, true));
}
