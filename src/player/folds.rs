//! What the viewer has opened, of the parts that a small box keeps folded.

/// What the side shows besides the invariant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Step,
    Code,
    Proof,
    /// The whole proof, scrolled to its corrections.
    Corrections,
    Symbols,
}

/// What must be seen without being looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alert {
    Failure,
    Hint,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Folds {
    chosen: Option<Tab>,
    is_alerted: bool,
    /// The menu holds the inputs, and whatever else the header has no room for.
    pub is_menu_open: bool,
}

impl Folds {
    pub fn is_unfolded(&self) -> bool {
        self.chosen.is_some() || self.is_alerted
    }

    pub fn is_alerted(&self) -> bool {
        self.is_alerted
    }

    pub fn tab(&self) -> Tab {
        self.chosen.unwrap_or(Tab::Step)
    }

    /// `None` folds the side.
    pub(super) fn choose(&mut self, tab: Option<Tab>) {
        (self.chosen, self.is_alerted) = (tab, false);
    }

    /// What an alert has unfolded folds again when it ends.
    pub(super) fn alert(&mut self, alert: Option<Alert>) {
        self.is_alerted = alert.is_some();
        self.chosen = self.chosen.map(|tab| match (alert, tab) {
            // The whole proof marks a failure too.
            (None, _) | (Some(Alert::Failure), Tab::Proof | Tab::Corrections) => tab,
            (Some(_), _) => Tab::Step,
        });
    }
}
