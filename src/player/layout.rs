//! How a lesson arranges itself in the box that it has.

use super::{Panel, Session};
use crate::figure::Size;

/// Where the side, which holds the code and the claims, stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// On the right, with the code above the claims. The inputs have a row of their own.
    Wide,
    /// On the right, with the code in a tab.
    Beside,
    /// Folded, in a band with the narration under the figure.
    Banded,
    /// On the right, under the narration, so that the figure has all the height.
    Low,
    /// Under everything else.
    Tall,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    pub arrangement: Arrangement,
    /// How much larger than usual the type is. The room is measured in that type.
    pub zoom: f64,
    /// Whether the side can shrink to the invariant, to make room for the figure.
    pub folds: bool,
    /// Whether the header shares the row of the controls.
    pub is_flat: bool,
    /// Whether the controls are signs in place of words, and the tools are in the menu.
    pub is_tight: bool,
}

/// What the figure and the narration need when code and claims both stand beside them.
const LEAST_WIDE_STAGE: f64 = 420.0;
const CAPTION_HEIGHT: f64 = 36.0;
/// From this height on, one column has room for the proof too.
const AMPLE_HEIGHT: f64 = 860.0;

impl Arrangement {
    /// The name of its CSS class.
    pub fn name(self) -> &'static str {
        ["wide", "beside", "banded", "low", "tall"][self as usize]
    }
}

impl Layout {
    /// What is assumed until the box has been measured.
    pub const WIDE: Self =
        Self { arrangement: Arrangement::Wide, zoom: 1.0, folds: false, is_flat: false, is_tight: false };

    pub fn of(size: Size, session: &Session) -> Self {
        let zoom = match session.presenting {
            Some(_) => (size.width / 810.0).min(size.height / 555.0).clamp(1.0, 2.7),
            None => (size.width / 1430.0).min(size.height / 790.0).clamp(1.0, 1.75),
        };
        let caption = if session.course.is_some() { CAPTION_HEIGHT } else { 0.0 };
        let (width, height) = (size.width / zoom, size.height / zoom - caption);
        let header = match session.presenting {
            Some(_) => 40.0,
            None if session.course.is_some() => 48.0,
            None if session.shows(Panel::Inputs) => 100.0,
            None => 0.0,
        };
        let controls = if session.shows(Panel::Controls) { 52.0 } else { 0.0 };
        let can_fold = session.shows(Panel::Figure) && session.shows(Panel::Claims) && height < AMPLE_HEIGHT;
        let (arrangement, folds) = if width >= 960.0 && height - header - controls >= LEAST_WIDE_STAGE {
            (Arrangement::Wide, false)
        } else if width >= 960.0 && height >= 460.0 {
            (Arrangement::Beside, false)
        } else if width >= 520.0 && height < 550.0 {
            (Arrangement::Low, false)
        } else if width < 620.0 || height >= AMPLE_HEIGHT {
            (Arrangement::Tall, can_fold)
        } else if can_fold && !session.folds.is_unfolded() {
            (Arrangement::Banded, true)
        } else {
            (Arrangement::Beside, can_fold)
        };
        let is_flat = arrangement == Arrangement::Low && height < 400.0 && controls > 0.0;
        Self { arrangement, zoom, folds, is_flat, is_tight: width < 730.0 || is_flat }
    }

    pub fn is_wide(&self) -> bool {
        self.arrangement == Arrangement::Wide
    }

    /// Whether the side is a column of its own, in which the invariant stays while the rest scrolls.
    pub fn has_column(&self) -> bool {
        matches!(self.arrangement, Arrangement::Wide | Arrangement::Beside)
    }
}
