use super::ModularMultiply;
use crate::algorithm::multiply::modular::ModularStep;
use crate::claim::Quantity;
use crate::figure::{Dial, Dials};
use crate::lesson::prelude::*;
use crate::number::write;
use dashu_ratio::RBig;

/// The joined moduli on show at once.
const LANES: usize = 4;

pub fn figure(page: &Page<ModularMultiply>) -> Figure {
    let operands =
        || Figure::new("operands", page.columns(1, 0, vec![page.row("u"), page.row("v").signed('×')]));
    let table = match page.step {
        ModularStep::Start => return operands(),
        ModularStep::Residues { .. } | ModularStep::Product { .. } => {
            return dials(page).above(0.55, operands());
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
            let top = dials(page).beside(0.52, Figure::new("table", table));
            return top
                .above(0.42, Figure::titled("sieve", page.say("title-candidates"), sieve(page, &rungs)));
        }
    };
    dials(page).above(0.5, Figure::new("table", Table { height: 4, ..table }))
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
fn sieve(page: &Board, rungs: &[Rung]) -> Plot {
    /// More candidates than this are drawn as a band.
    const MOST: f64 = 100.0;
    let moduli = page.list("m");
    let product =
        |moduli: &[Quantity]| moduli.iter().fold(Quantity::from(1), |product, m| product.combine('·', m));
    let range = product(moduli);
    let ticks =
        vec![(0.0, page.show("0")), (1.0, Rich::sum(Role::Muted.of(write::shorten(&range.to_string(), 9))))];
    let lanes = moduli.len().min(LANES) as f64;
    let mut plot = Plot::new(Axis { ticks, ..Axis::bare(0.0, 1.0) }, Axis::bare(0.0, lanes), 44.0 * lanes);
    for (lane, rung) in rungs[rungs.len().saturating_sub(LANES)..].iter().enumerate() {
        let (i, first, y) = (rung.board.at("i"), plot.marks.len(), lanes - lane as f64 - 1.0);
        let (count, w) = (product(&moduli[i + 1..]), rung.board.exact("w"));
        let (least, left) =
            ((w / range.exact().unwrap_or(RBig::ONE)).to_f64().value(), count.approximate().re);
        let (low, high, role) = (y + 0.1, y + 0.44, if left == 1.0 { Role::Result } else { Role::Active });
        plot.segment(format!("line {i}"), [(0.0, low), (1.0, low)], Stroke::Thin, Role::Muted)
            .look(Look::Faint);
        if left > MOST {
            plot.mark(format!("band {i}"), Plotted::Area((0.0, low), (1.0, high)), role).look(Look::Tinted);
        }
        plot.mark(format!("comb {i}"), Plotted::Grid((least, low), (1.0, high), (1.0 / left, 0.0)), role);
        if left == 1.0 {
            plot.mark("w", Plotted::Dot((least, low)), role);
        }
        let condition = Rich::from(formula("≡")).then(rung.board.show("w")).then(formula("mod").into());
        let words = page.words.rich(&say!("label-candidates", count = role.tint(count.math())));
        let text = condition.then(rung.board.show("=M′·m_i")).then(words);
        plot.mark(format!("count {i}"), Plotted::Inside((0.0, high), (1.0, y + 1.0), text), Role::Plain);
        plot.made_since(first, rung.is_now, 0);
    }
    plot
}
