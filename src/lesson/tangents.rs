//! Newton's way to 1/v, the zero of 1/y − v: all its tangents, and a view that closes in with the error.

use crate::lesson::prelude::*;
use crate::number::{Digit, Digits};
use crate::text::Spot;
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

/// The tangent at y = `from` to 1/y − `divisor`, where the divisor is v or its leading digits.
pub struct Tangent {
    pub from: RBig,
    pub divisor: RBig,
}

pub struct Approach {
    /// Scaled to below 1.
    pub v: RBig,
    /// What the lesson calls 1/v.
    pub goal: &'static str,
    /// The base whose powers measure the error, and the most places of it that a view resolves.
    pub radix: u32,
    pub places: i32,
    pub tangents: Vec<Tangent>,
    /// How many of the last tangents this step drew.
    pub new: usize,
    /// The approximation, its name, and whether this step made it.
    pub now: Option<(RBig, &'static str, bool)>,
    /// The approximation that this step began with.
    pub was: Option<RBig>,
}

/// So many true digits are shown beyond an approximation that is all right.
pub const FURTHER: usize = 2;
/// A view reaches this far on each side of 1/v, in its own unit.
const REACH: f64 = 1.2;

impl Tangent {
    /// Where it meets the axis.
    fn foot(&self) -> RBig {
        &self.from * (RBig::from(2) - &self.divisor * &self.from)
    }
}

fn real(x: &RBig) -> f64 {
    x.to_f64().value()
}

impl Approach {
    /// The whole view, and beside it the closer one if that is any closer.
    pub fn figure(&self, board: &Board) -> Figure {
        let (widest, closest) = (self.widest(), self.closest());
        let whole = self.overview(board, widest, closest);
        if closest <= widest {
            return whole;
        }
        whole.beside(
            0.5,
            Figure::titled("close", board.say("title-close"), self.view(board, closest, closest)),
        )
    }

    /// The view that holds all tangents.
    pub fn whole(&self, board: &Board) -> Figure {
        self.overview(board, self.widest(), self.closest())
    }

    fn overview(&self, board: &Board, widest: i32, closest: i32) -> Figure {
        Figure::titled("tangents", board.say("title-tangents"), self.view(board, widest, closest))
    }

    fn widest(&self) -> i32 {
        let ends = self.tangents.iter().flat_map(|tangent| [tangent.from.clone(), tangent.foot()]);
        self.places_of(ends.chain(self.now.iter().map(|(now, ..)| now.clone())))
    }

    fn closest(&self) -> i32 {
        let now = self.now.iter().map(|(now, ..)| now.clone());
        self.places_of(now.chain(self.was.clone()).chain(self.tangents.last().map(Tangent::foot)))
    }

    /// x in units of place k after the point. The values themselves may be too small for a float.
    fn in_places(&self, x: RBig, k: i32) -> f64 {
        real(&(x * RBig::from(self.radix).pow(k as isize)))
    }

    fn error(&self, y: &RBig) -> RBig {
        y - RBig::ONE / &self.v
    }

    /// The last place after the point, one unit of which is at least the error of each of these.
    fn places_of(&self, approximations: impl Iterator<Item = RBig>) -> i32 {
        let places = |error: RBig| {
            let bits =
                error.denominator().bit_len() as f64 - error.numerator().unsigned_abs().bit_len() as f64;
            let surely = ((bits - 1.0) / f64::from(self.radix).log2()).floor() as i32;
            surely
                + (1..3).filter(|more| self.in_places(error.clone(), surely + more).abs() <= 1.0).count()
                    as i32
        };
        approximations
            .map(|y| self.error(&y))
            .filter(|error| !error.is_zero())
            .map(places)
            .fold(self.places, i32::min)
    }

    /// Around 1/v, with place k as the unit of both axes. The closest view is framed in it.
    fn view(&self, board: &Board, k: i32, closest: i32) -> Plot {
        let (v, unit) = (real(&self.v), f64::from(self.radix).powi(-k));
        let place = |y: &RBig| self.in_places(self.error(y), k);
        let lift = |tangent: &Tangent| self.in_places(&self.v - &tangent.divisor, k);
        let height = |x: f64| -v * v * x / (1.0 + v * x * unit).max(1e-9);
        let starts = self.tangents.iter().map(|tangent| (place(&tangent.from), lift(tangent)));
        let heights =
            starts.filter(|(x, _)| x.abs() <= REACH).map(|(x, lift)| 1.1 * (height(x) + lift).abs());
        let top = heights.fold(height(REACH).abs() * 1.3, f64::max);

        let power = |sign: &str| {
            filled(&format!("{} {sign} #^#", self.goal), &[Role::Muted.of(self.radix), Role::Muted.of(-k)])
                .into()
        };
        let ticks = vec![(-1.0, power("−")), (0.0, formula(self.goal).into()), (1.0, power("+"))];
        let mut plot = Plot::new(Axis { ticks, ..Axis::bare(-REACH, REACH) }, Axis::bare(-top, top), 150.0);
        plot.zoom = Some(f64::from(k) * f64::from(self.radix).log2());
        let visible = |from: f64, to: f64, height: &dyn Fn(f64) -> f64| -> Vec<_> {
            let (from, to) = (from.clamp(-REACH, REACH), to.clamp(-REACH, REACH));
            let points =
                (0..=48).map(|step| from + (to - from) * f64::from(step) / 48.0).map(|x| (x, height(x)));
            points.filter(|(_, y)| y.abs() <= top).collect()
        };
        plot.segment("zero", [(-REACH, 0.0), (REACH, 0.0)], Stroke::Thin, Role::Muted);
        plot.segment("root", [(0.0, -top), (0.0, 0.0)], Stroke::Dashed, Role::V);
        if closest > k {
            let share = f64::from(self.radix).powi(k - closest).max(0.08);
            let area = Plotted::Area((-REACH * share, -top * share), (REACH * share, top * share));
            plot.mark("frame", area, Role::Muted).look(Look::Tinted);
        }
        plot.mark("curve", Plotted::Line(visible(-REACH, REACH, &height), Stroke::Bold), Role::V);

        let old = self.tangents.len() - self.new;
        for (index, tangent) in self.tangents.iter().enumerate() {
            let (first, is_latest) = (plot.marks.len(), index + 1 == self.tangents.len());
            let (start, foot, lift) = (place(&tangent.from), place(&tangent.foot()), lift(tangent));
            if lift != 0.0 {
                let points = visible(-REACH, REACH, &|x| height(x) + lift);
                if is_latest && lift > 0.1 * top {
                    plot.name_line("leading", points.clone(), board.words.phrase("label-leading"), Role::V);
                }
                let curve = Plotted::Line(points, Stroke::Thin);
                plot.mark(format!("leading {index}"), curve, Role::V).look(if is_latest {
                    Look::Plain
                } else {
                    Look::Faint
                });
            }
            if start.abs() <= REACH {
                plot.segment(
                    format!("drop {index}"),
                    [(start, 0.0), (start, height(start) + lift)],
                    Stroke::Dashed,
                    Role::Muted,
                );
            }
            let line = visible(start, foot, &|x| (foot - x) / real(&tangent.from).powi(2));
            if let ([from, .., to], true) = (&line[..], foot.abs() <= REACH) {
                let role = if is_latest || index >= old { Role::Active } else { Role::Muted };
                plot.mark(format!("tangent {index}"), Plotted::Arrow(*from, *to), role);
                // It touches the curve out of sight, and so could be taken for any line.
                if is_latest && start.abs() > REACH {
                    plot.name_line("touching", line, board.words.phrase("label-tangent"), role);
                }
            }
            plot.made_since(first, index >= old, index.saturating_sub(old).min(3) as u8);
        }
        let corrected = self.was.as_ref().filter(|_| self.new == 0);
        if let Some(was) = self.was.as_ref().map(place).filter(|was| was.abs() <= REACH) {
            // That there is a correction at all is half of its answer.
            plot.mark("was", Plotted::Dot((was, 0.0)), Role::Muted).fresh(corrected.is_some());
        }
        if let Some((now, name, fresh)) = &self.now {
            let (at, first) = ((place(now), 0.0), plot.marks.len());
            let mut names = vec![formula(name).into()];
            // Cutting to the places that are kept, or correcting, moves it from the tangent's foot or from
            // where it was.
            let from =
                corrected.cloned().or(self.tangents.last().map(Tangent::foot)).map(|from| place(&from));
            if let Some(from) = from.filter(|from| from.abs() <= REACH && (from - at.0).abs() > 0.15) {
                let height = if at.0 < 0.0 { 9.0 } else { -9.0 };
                plot.mark("cut", Plotted::Hop((from, 0.0), at, height), Role::Result);
                if corrected.is_some() {
                    names.insert(0, board.words.phrase("label-corrected"));
                }
            }
            plot.name_dot("now", at, names, Role::Result);
            plot.mark("now", Plotted::Dot(at), Role::Result).spot = Some(Spot::whole(name));
            plot.made_since(first, *fresh, self.new.min(4) as u8);
        }
        plot
    }
}

/// An approximation above the digits of what it approximates, which has `more` places. The leading digits
/// that they share are marked as right.
pub fn against(board: &Board, approximation: Row, truth: &[Digit], more: usize, name: &str) -> [Row; 2] {
    let (length, shift) =
        (approximation.cells.len().max(truth.len().saturating_sub(more)), approximation.shift);
    let is_right = |place: usize| {
        approximation.cells.get(place).map_or(Some(0), Cell::number) == Some(truth.at(place + more).into())
    };
    let wrong = (0..length).rev().find(|&place| !is_right(place)).map_or(0, |place| place + 1);
    let fresh = approximation.fresh;
    // More of the truth would answer the questions of later steps.
    let unseen = if wrong > 0 { more + wrong - 1 } else { more.saturating_sub(FURTHER) };
    let note = board.words.rich(&say!("note-right", count = length - wrong));
    let truth = Row { fresh, ..Row::number("truth", truth, Role::Muted) }
        .padded(more + length, Cell::new(0, Role::Muted))
        .with(more + wrong..more + length, |_, cell| (cell.role, cell.look) = (Role::Result, Look::Finished))
        .with(0..more + length, |_, cell| cell.fresh = fresh)
        .waiting(0..unseen);
    let approximation = approximation
        .with(0..length, |place, cell| cell.role = if place < wrong { Role::Muted } else { Role::Result });
    [approximation, truth.shifted(shift - more).labelled(formula(name)).noted(note)]
}
