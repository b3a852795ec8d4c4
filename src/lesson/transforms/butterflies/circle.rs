use crate::algorithm::residue;
use crate::figure::{Circle, Fold};
use crate::lesson::prelude::*;

/// The powers of ω that a step is about.
#[derive(Clone, Copy)]
pub enum Hands {
    None,
    Power(usize),
    /// A power and its negative, which have one square.
    Pair(usize),
}

/// More roots than this have room only for the residues at the hands.
const MOST_RESIDUES: usize = 16;
/// A greater residue does not fit beside its root.
const LONGEST_RESIDUE: u64 = 99_999;

/// The n roots of unity in the order of their exponents, backwards for an inverse transform. With a
/// modulus they are the powers of the step's ω, and else complex numbers.
pub fn roots(
    board: &Board,
    modulus: Option<u64>,
    is_inverse: bool,
    hands: Hands,
    note: Option<Rich>,
) -> Figure {
    let (n, sign) = (board.at("n"), if is_inverse { -1 } else { 1 });
    let power = |name, k: usize| Rich::from(filled(name, &[Role::Active.of(k)]));
    let (hands, fold) = match hands {
        Hands::Pair(k) if n > 1 => {
            let title = board.words.rich(&say!("caption-squares", count = n / 2));
            (
                vec![(k, power("ω^#", k)), (k + n / 2, power("−ω^#", k))],
                Some(Fold { title, square: power("ω^#", 2 * k) }),
            )
        }
        Hands::Power(k) | Hands::Pair(k) => (vec![(k, power("ω^#", k))], None),
        Hands::None => (Vec::new(), None),
    };
    let mut circle = Circle { n, fold, ..Circle::default() };
    match modulus {
        None => {
            let root = if is_inverse { "ω = e^(−2πi/#)" } else { "ω = e^(2πi/#)" };
            circle.captions.push(filled(root, &[Role::Plain.of(n)]).into());
        }
        Some(modulus) => {
            let (root, all) = (board.int("ω") as u64, if n <= MOST_RESIDUES { n } else { 0 });
            let at_hands: Vec<_> = hands.iter().flat_map(|(k, _)| [k % n, 2 * k % n]).collect();
            for k in at_hands.into_iter().chain(0..all).filter(|_| modulus <= LONGEST_RESIDUE) {
                let residue = (sign * k as i64, residue::power(root, k as u64, modulus));
                circle.residues.extend((!circle.residues.contains(&residue)).then_some(residue));
            }
            let [root, modulus] = [root, modulus].map(|number| Role::Plain.of(number));
            circle.captions.push(board.words.rich(&say!("caption-residue", root, modulus)));
        }
    }
    circle.hands = hands.into_iter().map(|(k, label)| (sign * k as i64, label)).collect();
    circle.captions.extend(note);
    // Modulo a composite number, x^n − 1 has more roots than these.
    Figure::titled(
        "circle",
        board.say(if modulus.is_some() { "title-powers" } else { "title-roots" }),
        circle,
    )
}
