use crate::algorithm::transform::NetworkStep;
use crate::claim::{Quantity, Scope, Value};
use crate::number::Complex;
use std::rc::Rc;

/// A figure shows this many stages at once, and so 2³ rows.
pub const SHOWN: usize = 3;

/// The values of the transform under way, stage by stage. Stage e makes the blocks of size 2ᵉ.
#[derive(Clone, Default)]
pub struct Stages {
    /// The values after the latest few stages. The last of them may be under way.
    columns: Vec<Rc<Vec<Complex>>>,
    /// The stage of the first column.
    pub(super) first: usize,
    /// The place at which the columns begin.
    pub(super) offset: usize,
    /// The upper place of the latest butterfly, once the last stage has had one.
    pub(super) top: Option<usize>,
    /// Whether stage 0 is the input in bit-reversed order, as it is but for a fault.
    pub(super) is_reversed: bool,
}

impl Stages {
    pub fn reordered(values: Vec<Complex>) -> Self {
        Self { columns: vec![values.into()], is_reversed: true, ..Self::default() }
    }

    /// The one stage that a recursive call makes: it joins the halves of the list a′, which is at `offset`.
    pub fn begin_block(&mut self, offset: usize, scope: &Scope) {
        let halves = approximated(list(scope, "a′"));
        (self.first, self.offset) = (halves.len().ilog2() as usize - 1, offset);
        self.columns = vec![halves.into()];
        self.begin_stage();
    }

    pub fn begin_stage(&mut self) {
        self.columns.extend_from_within(self.columns.len() - 1..);
        self.top = None;
        if self.columns.len() > SHOWN + 1 {
            self.columns.remove(0);
            self.first += 1;
        }
    }

    /// The butterfly whose upper place is `top` gave these two values.
    pub fn butterfly(&mut self, top: usize, sum: Complex, difference: Complex) {
        let (at, half, last) = (top - self.offset, self.half(), self.columns.len() - 1);
        let column = Rc::make_mut(&mut self.columns[last]);
        (column[at], column[at + half]) = (sum, difference);
        self.top = Some(top);
    }

    /// `scope` has taken the step already.
    pub fn take(&mut self, step: &NetworkStep, scope: &Scope) {
        let a = list(scope, "a");
        match *step {
            NetworkStep::Reorder { is_reversed, .. } => {
                *self = Self { is_reversed, ..Self::reordered(approximated(a)) }
            }
            NetworkStep::Stage { .. } => self.begin_stage(),
            NetworkStep::Butterfly { i, h, .. } => {
                self.butterfly(i, a[i].approximate(), a[i + h].approximate())
            }
        }
    }

    /// The stage under way, or the last one.
    pub fn latest(&self) -> usize {
        self.first + self.columns.len() - 1
    }

    /// The distance between the two places of a butterfly in that stage. It is 0 before the first.
    pub(super) fn half(&self) -> usize {
        (1 << self.latest()) / 2
    }

    /// The values after one of the stages that are kept.
    pub fn after(&self, stage: usize) -> &[Complex] {
        &self.columns[stage - self.first]
    }

    /// The values as they are now.
    pub fn values(&self) -> &[Complex] {
        self.after(self.latest())
    }

    pub fn weight(&self) -> usize {
        self.columns.iter().map(|column| size_of_val(&column[..])).sum()
    }
}

fn list<'a>(scope: &'a Scope, name: &str) -> &'a [Quantity] {
    if let Some(Value::List(entries)) = scope.named(name) { entries } else { &[] }
}

fn approximated(entries: &[Quantity]) -> Vec<Complex> {
    entries.iter().map(Quantity::approximate).collect()
}
