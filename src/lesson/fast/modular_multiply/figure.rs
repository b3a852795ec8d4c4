use super::ModularMultiply;
use crate::algorithm::multiply::modular::ModularStep;
use crate::claim::Quantity;
use crate::figure::{Dial, Dials};
use crate::lesson::prelude::*;
use crate::number::write;
use dashu_ratio::RBig;

/// The moduli on show at once.
const LANES: usize = 4;

pub fn figure(page: &Page<ModularMultiply>) -> Figure {
    let table = match page.step {
        ModularStep::Start => {
            return Figure::new(
                "operands",
                page.columns(1, 0, vec![page.row("u"), page.row("v").signed('×')]),
            );
        }
        ModularStep::Residues { i, .. } | ModularStep::Product { i, .. } => {
            return dials(page).above(0.47, Figure::new("residues", residues(page, i)));
        }
        ModularStep::Modulus { .. } => {
            let rungs = page.rungs(|step| matches!(step, ModularStep::Modulus { .. }));
            let row = |rung: &Rung| (rung.step, vec![rung.made("m_i"), rung.made("M").from(1, 0)]);
            Table::new("m_i|M", rungs.iter().map(row))
        }
        ModularStep::Lift { .. } | ModularStep::Done => {
            let rungs = page.rungs(|step| matches!(step, ModularStep::Lift { .. }));
            let row = |rung: &Rung| {
                let (t, w) = (rung.made("t"), rung.made("w").from(1, 0));
                (rung.step, vec![rung.note("m_i"), rung.read("z_i"), rung.read("M′"), t, w])
            };
            let table =
                Table { height: 4, ..Table::new("m_i|z_i|M′|t|w = w′ + t·M′", rungs.iter().map(row)) };
            let top = dials(page).beside(0.58, Figure::new("table", table));
            return top.above(0.42, sieve(page, &rungs));
        }
    };
    dials(page).above(0.5, Figure::new("table", Table { height: 4, ..table }))
}

/// A small multiplication under each modulus, around number i.
fn residues(page: &Board, i: usize) -> Table {
    let first = (i + 1).saturating_sub(LANES);
    let moduli = first..page.len("m").min(first + LANES);
    let row = |(key, (list, name)): (usize, (&str, Rich))| {
        let role = [Role::U, Role::V, Role::Result][key];
        let entry = |j: usize| match page.list(list).get(j) {
            None => Entry::muted(formula("·")),
            Some(residue) => {
                let entry = Entry { text: Rich::sum(role.tint(residue.math())), ..page.place(list, j) };
                match page.sets(list) {
                    _ if j != i => entry,
                    true => Entry { from: None, ..entry.written() },
                    false => entry.looking(Look::Lit),
                }
            }
        };
        (key, [Entry::new(name)].into_iter().chain(moduli.clone().map(entry)).collect())
    };
    let rows = [("x", page.show("u")), ("y", page.show("v")), ("z", formula("u·v").into())];
    let heading = |j| page.modulo(&format!("m_{j}"));
    Table {
        headings: [Rich::default()].into_iter().chain(moduli.clone().map(heading)).collect(),
        stub: 1,
        rule: Some(2),
        caption: Some(page.show_if(page.sets("z"), "x_i·y_i mod m_i = z_i")),
        ..Table::new("", rows.into_iter().enumerate().map(row))
    }
}

/// A dial for each modulus, with a hand for each residue that is known.
fn dials(board: &Board) -> Figure {
    let focus = board.sets("i").then(|| board.at("i"));
    let entry = |name: &str, i: usize| board.list(name).get(i)?.small().map(|value| value as u64);
    let dial = |i: usize| {
        let hands = [("x", Role::U), ("y", Role::V), ("z", Role::Result)]
            .into_iter()
            .filter_map(|(name, role)| Some((entry(name, i)?, role, board.sets(name) && focus == Some(i))));
        Dial { modulus: entry("m", i).unwrap_or(1), hands: hands.collect() }
    };
    Figure::new("dials", Dials { dials: (0..board.len("m")).map(dial).collect(), focus })
}

/// For each joined modulus, the numbers below the product of all moduli that have the residues so far.
/// The line reaches only one modulus further than the latest, so that its candidates can be told apart.
fn sieve(page: &Board, rungs: &[Rung]) -> Figure {
    /// More candidates than this are drawn as a band.
    const MOST: f64 = 250.0;
    let (moduli, latest) = (page.list("m"), page.at("i"));
    let product =
        |moduli: &[Quantity]| moduli.iter().fold(Quantity::from(1), |product, m| product.combine('·', m));
    let written = |number: &Quantity| write::shorten(&number.to_string(), 9);
    let in_view = moduli.len().min(latest + 2);
    let range = product(&moduli[..in_view]);
    let ticks = vec![(0.0, page.show("0")), (1.0, Rich::sum(Role::Muted.of(written(&range))))];
    let lanes = moduli.len().min(LANES) as f64;
    let mut plot = Plot::new(Axis { ticks, ..Axis::bare(0.0, 1.05) }, Axis::bare(0.0, lanes), 44.0 * lanes);
    for (lane, rung) in rungs[rungs.len().saturating_sub(LANES)..].iter().enumerate() {
        let (i, first, y) = (rung.board.at("i"), plot.marks.len(), lanes - lane as f64 - 1.0);
        let (count, shown) = (product(&moduli[i + 1..]), product(&moduli[i + 1..in_view]).approximate().re);
        let least = (rung.board.exact("w") / range.exact().unwrap_or(RBig::ONE)).to_f64().value();
        let is_last = i + 1 == moduli.len();
        let (low, high, role) = (y + 0.1, y + 0.44, if is_last { Role::Result } else { Role::Active });
        plot.segment(format!("line {i}"), [(0.0, low), (1.0, low)], Stroke::Thin, Role::Muted)
            .look(Look::Faint);
        // The tint stands in for teeth that are too close to be drawn.
        let look = if shown > MOST { Look::Solid } else { Look::Tinted };
        if shown > MOST / 3.0 {
            plot.mark(format!("band {i}"), Plotted::Area((0.0, low), (1.0, high)), role).look(look);
        }
        let comb = Plotted::Grid((least, low), (least + 1.0 - 1.0 / shown, high), (1.0 / shown, 0.0));
        plot.mark(format!("comb {i}"), comb, role);
        if is_last {
            plot.mark("w", Plotted::Dot((least, low)), role);
        } else if in_view < moduli.len() {
            plot.label(
                format!("more {i}"),
                (1.0, low.midpoint(high)),
                formula("⋯").into(),
                Side::Right,
                role,
            );
        }
        let condition = Rich::from(formula("≡")).then(rung.board.show("w"));
        let words = page.words.rich(&say!("label-candidates", count = role.tint(count.math())));
        let text = condition.then(rung.board.modulo("=M′·m_i")).then(words);
        plot.mark(format!("count {i}"), Plotted::Inside((0.0, high), (1.0, y + 1.0), text), Role::Plain);
        plot.made_since(first, rung.is_now, 0);
    }
    let bound = Role::Plain.of(written(&product(moduli)));
    Figure::titled("sieve", page.words.rich(&say!("title-candidates", bound)), plot)
}
