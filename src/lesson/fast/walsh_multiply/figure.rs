use super::WalshMultiply;
use crate::algorithm::multiply::walsh::WalshStep;
use crate::figure::Branches;
use crate::lesson::carrying;
use crate::lesson::parting::{Parting, shaded};
use crate::lesson::prelude::*;
use std::cmp::Ordering;

pub fn figure(page: &Page<WalshMultiply>) -> Figure {
    let digits = |rows| Figure::new("digits", Columns { numbered: true, ..page.columns(1, 0, rows) });
    let call = match &page.step {
        WalshStep::Start => return digits(vec![page.row("u"), page.row("v")]),
        WalshStep::Reverse { .. } => return digits(vec![page.row("u"), reversed(page), page.row("y")]),
        WalshStep::Carrying(_) | WalshStep::Done => return carrying::figure(page),
        WalshStep::Split { x, y, .. } => {
            Figure::new("x", parted("x", x)).beside(0.5, Figure::new("y", parted("y", y)))
        }
        WalshStep::Merge { h: 1, .. } => Figure::new("pair", pair(page)),
        WalshStep::Merge { h, .. } => Figure::new("merge", merged(page, *h)),
    };
    let meanings = formula("a = P ⋆ (E_y + O_y), d = S ⋆ (E_y − O_y), f = 2O_x ⋆ E_y");
    let title = if page.at("n") > 2 { meanings.into() } else { Rich::default() };
    Figure::titled("calls", title, calls(page)).above(0.38, call)
}

/// x, with each digit on its way from its place in u.
fn reversed(page: &Board) -> Row {
    let (n, is_reversed) = (page.at("n"), page.scope.bears_out("u = ∑_j x_j·b^((n−j) mod n)"));
    page.row("x").with(0..n, |j, cell| {
        let place = if is_reversed { (n - j) % n } else { j };
        if place < page.len("u") {
            cell.copy("u", place);
        }
    })
}

/// A list parts into its even and odd entries, which are then added and subtracted.
fn parted(name: &str, list: &[i128]) -> Wiring {
    let parting = Parting::new(list.len());
    let (mut wiring, number) =
        (parting.wiring(6.0), |value: i128| Entry::new(Rich::sum(Role::Plain.of(value))));
    let (even, odd) = (format!("E_{name}"), format!("O_{name}"));
    parting.parted(&mut wiring, [name, &even, &odd], &|j| number(list[j]));
    for (half, sign, factor) in [(0, '+', 1), (1, '−', -1)] {
        let mixed = |j: usize| Entry { fresh: true, ..number(list[2 * j] + factor * list[2 * j + 1]) };
        parting.half(&mut wiring, half, 4.1, &|j| mixed(j).looking(Look::Lit).staged(1));
        let known_as = if name == "x" { ["P = ", "S = "][half] } else { "" };
        parting.name(&mut wiring, half, 4.95, &format!("{known_as}{even} {sign} {odd}"));
    }
    wiring
}

/// A call of length 2: two products give both entries.
fn pair(page: &Board) -> Wiring {
    let mut wiring = Wiring::new((6.6, 4.6), (84.0, 40.0));
    let lines = [
        ("a", "(x_0 + x_1)·(y_0 + y_1)", "r_0 = (a + d)/2"),
        ("d", "(x_0 − x_1)·(y_0 − y_1)", "r_1 = (a − d)/2"),
    ];
    let (mut products, mut results) = (Vec::new(), Vec::new());
    for (j, (name, product, result)) in lines.into_iter().enumerate() {
        let left = 3.4 * j as f64;
        wiring.note((left, 0.0), 3.2, Entry::muted(formula(&format!("{name} = {product}"))));
        wiring.note((left, 0.7), 3.2, Entry::new(page.show(product)));
        products.push(wiring.boxed((left + 1.1, 1.55), page.place(name, 0).written().looking(Look::Plain)));
        results.push(wiring.boxed((left + 1.1, 2.9), shaded(j, page.place("r", j).written().staged(1))));
        wiring.note((left, 3.7), 3.2, Entry::muted(formula(result)));
    }
    for (from, to) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        wiring.lead(products[from], results[to]);
    }
    wiring
}

/// The three results give the even and the odd entries, which then interleave.
fn merged(page: &Board, h: usize) -> Wiring {
    let parting = Parting::new(2 * h);
    let mut wiring = parting.wiring(7.6);
    for (row, name) in ["a", "d", "f"].into_iter().enumerate() {
        let row = 0.9 * row as f64;
        wiring.note((0.0, row), 0.5, Entry::new(formula(name)));
        parting.half(&mut wiring, 0, row, &|j| page.place(name, j).looking(Look::Lit));
    }
    let is_as_proved = page.scope.bears_out("2·O_r = a − d + f′ − f");
    parting.name(&mut wiring, 1, 0.95, if h == 2 { "f′ = (f_1, f_0)" } else { "f′ = (f_1, f_2, …, f_0)" });
    parting.half(&mut wiring, 1, 1.8, &|j| page.place("f′", j).looking(Look::Lit));
    let names = ["E_r = (a + d)/2", if is_as_proved { "O_r = (a − d + f′ − f)/2" } else { "O_r" }];
    let entry = |j: usize| Entry { fresh: true, ..page.place("r", j) };
    let whole = parting.whole(&mut wiring, "r", 6.5, &|j| entry(j).staged(2));
    for (half, name) in names.into_iter().enumerate() {
        parting.name(&mut wiring, half, 3.3, name);
        let parts = parting.half(&mut wiring, half, 4.2, &|j| {
            shaded(half, Entry { spot: None, ..entry(2 * j + half).staged(1) })
        });
        parts.iter().enumerate().for_each(|(j, &knot)| wiring.carry(knot, whole[2 * j + half]));
    }
    wiring
}

/// The first levels of the calls, each named for the short convolution that it is.
fn calls(page: &Page<WalshMultiply>) -> Branches {
    let (depth, node) = (page.at("depth") as u32, page.at("node"));
    let has_returned = matches!(page.step, WalshStep::Merge { .. });
    let call = |level: u32, index: usize| {
        let look = match if level <= depth {
            index.cmp(&(node / 3usize.pow(depth - level)))
        } else {
            (index / 3usize.pow(level - depth)).cmp(&node)
        } {
            Ordering::Less => Look::Finished,
            Ordering::Equal if level == depth => Look::Current,
            Ordering::Equal if level < depth => Look::Lit,
            Ordering::Equal if has_returned => Look::Finished,
            _ => Look::Faint,
        };
        Entry::new(formula(if level == 0 { "x ⋆ y" } else { ["a", "d", "f"][index % 3] })).looking(look)
    };
    Branches(
        (0..(page.at("lg(n)") as u32).min(4))
            .map(|level| (0..3usize.pow(level)).map(|index| call(level, index)).collect())
            .collect(),
    )
}
