use super::{NttMultiply, finished};
use crate::algorithm::multiply::CarryStep;
use crate::algorithm::multiply::ntt::NttStep;
use crate::algorithm::transform::NetworkStep;
use crate::figure::Route;
use crate::lesson::carrying;
use crate::lesson::prelude::*;
use crate::lesson::route::{self, Stage};
use crate::lesson::transforms::butterflies::{self, Hands, Naming};

pub fn figure(page: &Page<NttMultiply>) -> Figure {
    stage(page).under(map(page))
}

fn map(page: &Page<NttMultiply>) -> Route {
    let (mut stock, values) = (route::ends(page), |name| page.listing(name, page.at_or("n", 1)));
    stock[Stage::Values as usize] = [values("û"), values("v̂")];
    stock[Stage::Products as usize][0] = values("ŵ");
    let stage = match page.step {
        NttStep::Start | NttStep::Field { .. } => Stage::Digits,
        NttStep::Pointwise { .. } => Stage::Products,
        NttStep::Carrying(CarryStep::Column { .. }) => Stage::Carries,
        NttStep::Done => Stage::Done,
        _ if finished(&page.scope) < 3 => Stage::Values,
        _ => Stage::Coefficients,
    };
    route::route(page, stage, stock)
}

fn stage(page: &Page<NttMultiply>) -> Figure {
    let digits = |n: usize| {
        let rows = ["u", "v"].map(|name| page.row(name).padded(n, Cell::new(0, Role::Muted)));
        Figure::new("digits", Columns { numbered: true, ..page.columns(1, 0, rows.into()) })
    };
    let values = |at: Option<usize>| {
        let caption = Some(page.show_if(at.is_some(), "û_k·v̂_k mod P = ŵ_k"));
        Figure::new("values", Table { caption, ..page.lists(&["û", "v̂", "ŵ"], at) })
    };
    let (round, n) = (finished(&page.scope), page.at_or("n", 0));
    let input = ["u", "v", "ŵ"][round.min(2)];
    let network =
        || Figure::new("network", butterflies::network(page, page.extra, n, Naming { input, outputs: None }));
    let (main, hands) = match page.step {
        NttStep::Start => return digits(0),
        NttStep::Carrying(_) | NttStep::Done => return carrying::figure(page),
        NttStep::Field { .. } => (digits(n), Hands::Power(1)),
        NttStep::ValuesOfU { .. } | NttStep::ValuesOfV { .. } | NttStep::TurnBack { .. } => {
            (values(None), Hands::Power(1))
        }
        NttStep::Pointwise { k, .. } => (values(Some(k)), Hands::Power(k)),
        NttStep::Network(NetworkStep::Reorder { .. }) => {
            (butterflies::reversal(page, page.extra, n, input), Hands::Power(1))
        }
        NttStep::Network(NetworkStep::Stage { .. }) => (network(), Hands::Pair(0)),
        NttStep::Network(NetworkStep::Butterfly { k, s, .. }) => (
            network().above(0.7, butterflies::close_up(page, Some("P"), k * s, ["a_i", "a_(i+h)"])),
            Hands::Pair(k * s),
        ),
    };
    main.beside(0.7, butterflies::roots(page, Some(page.int("P") as u64), round == 3, hands, None))
}
