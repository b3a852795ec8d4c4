//! The map of a multiplication by way of values: evaluate, multiply, interpolate, carry.

use crate::figure::{Listing, Route, Station};
use crate::lesson::prelude::*;

/// The stations in their order. A lesson that has its own name for one replaces the message.
#[derive(Clone, Copy)]
pub enum Stage {
    Digits,
    Values,
    Products,
    Coefficients,
    Carries,
    Done,
}

/// The lists that stand at each station, as far as they are known.
pub type Stock = [[Option<Listing>; 2]; 5];

pub fn route(board: &Board, stage: Stage, stock: Stock) -> Route {
    const STATIONS: [(&str, Option<&str>); 5] = [
        ("station-digits", None),
        ("station-values", Some("action-values")),
        ("station-products", Some("action-products")),
        ("station-coefficients", Some("action-coefficients")),
        ("station-carries", Some("action-carries")),
    ];
    let station = |((title, action), lines): ((_, Option<_>), [_; 2])| Station {
        title: board.words.phrase(title),
        action: action.map_or(Rich::default(), |action| board.words.phrase(action)),
        lines: lines.into_iter().flatten().collect(),
    };
    Route { stations: STATIONS.into_iter().zip(stock).map(station).collect(), current: stage as usize }
}

/// The digits of u and v, the coefficients z and the digits w, with nothing between them.
pub fn ends(board: &Board) -> Stock {
    let whole = |name| board.listing(name, board.len(name));
    let width = board.len("u") + board.len("v");
    let product = if board.is_done { whole("w") } else { board.listing("w", width.max(1)) };
    // Until it is a list, z is a butterfly's root.
    let coefficients = board.listing("z", width.max(2) - 1).filter(|_| board.len("z") > 0);
    [[whole("u"), whole("v")], [None, None], [None, None], [coefficients, None], [product, None]]
}
