use super::close_up::LAST_STAGE;
use super::stages::{SHOWN, Stages};
use crate::algorithm::transform::bit_reversed;
use crate::figure::{Network, Node, Wire};
use crate::lesson::prelude::*;
use crate::text::Spot;

/// What a lesson calls the values of its network.
pub struct Naming {
    /// The list that is transformed.
    pub input: &'static str,
    /// The results of a butterfly, if they have names of their own.
    pub outputs: Option<[&'static str; 2]>,
}

/// The butterflies around the latest one, in a transform of length n.
pub fn network(board: &Board, stages: &Stages, n: usize, naming: Naming) -> Network {
    let (first, latest, half) = (stages.first, stages.latest(), stages.half());
    // The stages on show. A recursive call has only its own.
    let last = (first + SHOWN).min(stages.after(first).len().ilog2() as usize);
    let places = places(stages.top.unwrap_or(stages.offset), first, last);
    let role = formula(naming.input).role();
    let label = |&place: &usize| match first {
        0 => {
            let index = if stages.is_reversed { bit_reversed(place, n) } else { place };
            formula(naming.input).sub(role.of(index)).into()
        }
        _ => Rich::sum(Role::Muted.of(place)),
    };
    let in_butterfly = |place: usize| stages.top == Some(place & !half);
    let is_done = |stage: usize, place: usize| {
        stage < latest.max(1) || stage == latest && stages.top.is_some_and(|top| place & !half <= top)
    };
    let node = |stage: usize, place: usize| {
        let (look, names) = match latest.checked_sub(stage) {
            Some(0) if in_butterfly(place) => (Look::Current, naming.outputs),
            Some(1) if in_butterfly(place) => (Look::Lit, Some(["x′", "y′"])),
            _ => (Look::Plain, None),
        };
        Node {
            value: is_done(stage, place).then(|| stages.after(stage)[place - stages.offset]),
            role: if stage == 0 { role } else { Role::Plain },
            look,
            spot: names.map(|names| Spot::whole(names[usize::from(place & half != 0)])),
        }
    };
    let mut network = Network {
        labels: places.iter().map(label).collect(),
        focus: latest - first,
        stage: LAST_STAGE,
        ..Network::default()
    };
    for (column, stage) in (first..=last).enumerate() {
        let heading = match stage {
            0 if !stages.is_reversed => formula(naming.input).into(),
            _ => board.words.rich(&say!("heading-size", size = 1usize << stage)),
        };
        network.columns.push((heading, places.iter().map(|&place| node(stage, place)).collect()));
        for (row, &place) in places.iter().enumerate().filter(|_| column > 0) {
            let look = match is_done(stage, place) {
                true if stage == latest && in_butterfly(place) => Look::Current,
                true => Look::Plain,
                false => Look::Faint,
            };
            let partner = places.partition_point(|&other| other < place ^ 1 << (stage - 1));
            network.wires.extend([row, partner].map(|from| Wire { column, rows: (from, row), look }));
        }
    }
    network
}

/// The places that differ from `place` only in the bits that the stages after `first`, up to `last`, act
/// on. They form a network. Where they are few, their neighbours join them.
fn places(place: usize, first: usize, last: usize) -> Vec<usize> {
    let neighbours = (SHOWN - (last - first)).min(first);
    let low = (1 << neighbours) - 1;
    let spread = |row: usize| row & low | row >> neighbours << first;
    let rows = 1 << (last - first + neighbours);
    (0..rows).map(|row| place & !spread(rows - 1) | spread(row)).collect()
}
