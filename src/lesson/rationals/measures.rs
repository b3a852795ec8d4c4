//! Fractions as lengths and areas, ruled into the pieces that their denominators name.

use crate::lesson::prelude::*;

/// A bar as long as the fraction `top`/`bottom`. All are formulas.
#[derive(Clone, Copy)]
pub struct Length {
    pub from: &'static str,
    pub top: &'static str,
    pub bottom: &'static str,
    pub role: Role,
}

impl Length {
    pub fn new(top: &'static str, bottom: &'static str, role: Role) -> Self {
        Self { from: "0", top, bottom, role }
    }

    fn value(&self) -> String {
        format!("({})/({})", self.top, self.bottom)
    }

    fn label(&self, page: &Board) -> Rich {
        let [top, bottom] = [self.top, self.bottom].map(|part| page.scope.show(&format!("={part}")));
        Rich::sum(self.role.tint(filled("#/#", &[top, bottom])))
    }

    fn is_fresh(&self, page: &Board) -> bool {
        page.sets(self.top)
    }
}

/// The bars one under another, in room for `lanes` of them. The line reaches 0 and the formulas in `span`.
pub fn lengths(page: &Board, bars: &[Length], lanes: usize, span: &[&str]) -> Plot {
    let extreme =
        |which| span.iter().fold("0".to_owned(), |so_far, value| format!("{which}({so_far}, {value})"));
    let (mut low, mut high) = (page.exact(&extreme("min")), page.exact(&extreme("max")));
    // The whole is on show unless the bars would be slivers beside it.
    let (one, third) = (page.exact("1"), page.exact("1/3"));
    if high >= third || high == low {
        high = high.max(one.clone());
    } else if -&low >= third {
        low = low.min(-&one);
    }
    let at = |source: &str| ((page.exact(source) - &low) / (&high - &low)).to_f64().value();
    let ticks = ["0", "1", "−1"].into_iter().map(|whole| (at(whole), page.show(whole)));
    let is_apart = |x: f64| (0.0..=1.0).contains(&x) && (x == at("0") || (x - at("0")).abs() > 0.08);
    let mut ticks: Vec<_> = ticks.filter(|(x, _)| is_apart(*x)).collect();
    ticks.dedup_by_key(|(x, _)| *x);
    let mut plot = Plot::new(
        Axis { ticks, ..Axis::bare(-0.01, 1.01) },
        Axis::bare(0.0, lanes as f64),
        50.0 * lanes as f64,
    );
    for (lane, bar) in bars.iter().enumerate() {
        let ends = [at(bar.from), at(&format!("{} + {}", bar.from, bar.value()))];
        let piece = at(&format!("1/({})", bar.bottom)) - at("0");
        draw(page, bar, (lane, lanes), ends, piece, &mut plot);
    }
    plot
}

/// The ends of two long bars with one denominator, enlarged until their pieces can be counted.
pub fn ends(page: &Board, bars: [Length; 2]) -> Plot {
    let [x, y] = bars.map(|bar| format!("|{}|", bar.top));
    let (low, high) = (format!("max(min({x}, {y}) − 5, 0)"), format!("max({x}, {y}) + 3"));
    let sign = page.real(&format!("sgn({} + {})", bars[0].top, bars[1].top)).signum();
    let at = |pieces: &str| sign * page.real(&format!("({pieces} − {low})/({high} − {low})"));
    let mut plot =
        Plot::new(Axis::bare(sign.min(-0.14 * sign), sign.max(-0.14 * sign)), Axis::bare(0.0, 2.0), 108.0);
    for (lane, (bar, pieces)) in bars.iter().zip([&x, &y]).enumerate() {
        draw(page, bar, (lane, 2), [0.0, at(pieces)], at(&format!("{low} + 1")), &mut plot);
        let (cut_off, side) = (Rich::from(formula("⋯")), if sign > 0.0 { Side::Left } else { Side::Right });
        plot.label(format!("cut {lane}"), (0.0, 1.28 - lane as f64), cut_off, side, bar.role);
    }
    plot.made_since(0, bars.iter().any(|bar| bar.is_fresh(page)), 0);
    plot
}

fn draw(
    page: &Board,
    bar: &Length,
    (lane, lanes): (usize, usize),
    [from, to]: [f64; 2],
    piece: f64,
    plot: &mut Plot,
) {
    let y = (lanes - lane) as f64 - 0.9;
    let (corners, fresh) = (((from, y), (to, y + 0.36)), bar.is_fresh(page));
    plot.mark(format!("bar {lane}"), Plotted::Area(corners.0, corners.1), bar.role)
        .look(Look::Tinted)
        .fresh(fresh && bar.role == Role::Result);
    plot.mark(
        format!("pieces {lane} {}", bar.bottom),
        Plotted::Grid(corners.0, corners.1, (piece, 0.0)),
        bar.role,
    )
    .fresh(fresh);
    plot.mark(format!("way {lane}"), Plotted::Arrow((from, y), (to, y)), bar.role)
        .fresh(fresh && bar.role == Role::Result);
    plot.label(lane, (from.midpoint(to), y + 0.32), bar.label(page), Side::Above, bar.role).fresh(fresh);
}

/// The rectangle of two magnitudes over the square of 1.
pub fn area(page: &Board, sides: [Length; 2]) -> Plot {
    let reach = sides.map(|side| format!("max(1, |{}|)", side.value()));
    let at = |source: &str| page.real(&format!("|{source}|/max({}, {})", reach[0], reach[1]));
    let (corner, one) = ((at(&sides[0].value()), at(&sides[1].value())), at("1"));
    let pieces = sides.map(|side| at(&format!("1/{}", side.bottom)));
    let (x, y) = (Axis::bare(-0.42, at(&reach[0]) + 0.1), Axis::bare(-0.16, at(&reach[1])));
    let mut plot = Plot { is_square: true, ..Plot::new(x, y, 170.0) };
    let grid = |corner| Plotted::Grid((0.0, 0.0), corner, (pieces[0], pieces[1]));
    let key = format!("{} {}", sides[0].bottom, sides[1].bottom);
    plot.mark(format!("pieces {key}"), grid((one, one)), Role::Muted).look(Look::Faint);
    plot.mark("product", Plotted::Area((0.0, 0.0), corner), Role::Result).look(Look::Tinted);
    plot.mark(format!("taken {key}"), grid(corner), Role::Result);
    plot.label("across", (corner.0 / 2.0, 0.0), sides[0].label(page), Side::Below, sides[0].role);
    plot.label("up", (0.0, corner.1 / 2.0), sides[1].label(page), Side::Left, sides[1].role);
    plot.made_since(0, sides.iter().any(|side| side.is_fresh(page)), 0);
    plot.outline("square", [(0.0, 0.0), (one, one)], Stroke::Rule, Role::Plain);
    plot.label("one", (one, 0.0), page.show("1"), Side::Below, Role::Plain);
    plot
}
