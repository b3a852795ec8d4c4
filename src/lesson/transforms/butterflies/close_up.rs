use crate::claim::Quantity;
use crate::lesson::prelude::*;
use crate::text::Spot;

/// The stage of a butterfly's motion in which its last result appears.
pub const LAST_STAGE: u8 = 3;

/// The butterfly on x′ and y′ whose root z is ω to this power. The modulus and the results
/// are given as formulas.
pub fn close_up(board: &Board, modulus: Option<&str>, exponent: usize, outputs: [&'static str; 2]) -> Figure {
    const ROWS: [f64; 2] = [0.7, 2.1];
    const COLUMNS: [f64; 3] = [0.0, 1.6, 3.8];
    /// The middle of the signs, and how far above and below a sign its two values meet.
    const SIGNS: f64 = 3.3;
    const APART: f64 = 0.42;
    let mut wiring = Wiring::new((4.8, 3.8), (112.0, 32.0));
    let product = modulus.map_or("z·y′".to_owned(), |modulus| format!("z·y′ mod {modulus}"));
    let mut value = |column: usize, row: usize, name: &str, source: &str, entry: Entry| {
        let value = board.scope.evaluate(source).unwrap_or(Quantity::ZERO);
        let name = Entry::muted(formula(name));
        wiring.note((COLUMNS[column], ROWS[row] + [-0.8, 0.8][row]), 1.0, name);
        let (text, spot) = (Rich::sum(value.math()), (column != 1).then(|| Spot::whole(source)));
        let knot = wiring.boxed((COLUMNS[column], ROWS[row]), Entry { text, spot, ..entry });
        wiring.knot(knot).rounded = value.integer().is_none().then(|| value.approximate());
        knot
    };
    let (read, written) = (Entry::default().looking(Look::Lit), Entry::default().written());
    let (x, y) = (value(0, 0, "x′", "x′", read.clone()), value(0, 1, "y′", "y′", read));
    let turned = value(1, 1, "z·y′", &product, written.clone().looking(Look::Plain).staged(1));
    let sum = value(2, 0, "x′ + z·y′", outputs[0], written.clone().staged(LAST_STAGE - 1));
    let difference = value(2, 1, "x′ − z·y′", outputs[1], written.staged(LAST_STAGE));
    let fork = wiring.joint((COLUMNS[1] + 1.0, ROWS[0]), x);

    let wire = |wiring: &mut Wiring, from, to, passage| {
        let lead = wiring.lead(from, to);
        (lead.role, lead.passage) = (Role::Active, passage);
    };
    wire(&mut wiring, x, fork, Some((0, (COLUMNS[1] + 1.0, ROWS[0]))));
    for (row, (sign, result)) in [("+", sum), ("−", difference)].into_iter().enumerate() {
        let sign = wiring.boxed((SIGNS - 0.2, ROWS[row]), Entry::new(formula(sign)).coloured(Role::Active));
        wiring.knot(sign).span = 0.4;
        let meeting = |side: f64| Some((row as u8 + 1, (SIGNS, ROWS[row] + side * APART)));
        wire(&mut wiring, fork, sign, meeting(-1.0));
        wire(&mut wiring, turned, sign, meeting(1.0));
        wire(&mut wiring, sign, result, None);
    }
    let twiddle = wiring.lead(y, turned);
    (twiddle.role, twiddle.passage) = (Role::Active, Some((0, (COLUMNS[1].midpoint(1.0), ROWS[1]))));
    twiddle.label = filled("× ω^#", &[Role::Active.of(exponent)]).into();
    Figure::new("butterfly", wiring)
}
