use super::Counts;

/// A deliberate mistake that an algorithm can be told to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault(pub &'static str);

/// What an algorithm reports to. Each algorithm is written once, for any recorder.
pub trait Recorder<E> {
    type Folded: Tally;

    /// Reports a step. The event is built only if it is kept.
    fn step(&mut self, event: impl FnOnce() -> E);

    /// The recorder for a sub-operation: its work is counted, its steps are not kept.
    fn folded(&mut self) -> &mut Self::Folded;

    /// The recorder for a sub-operation whose steps are kept, each as the event that `wrap` makes of it.
    #[inline]
    fn within<P>(&mut self, wrap: fn(P) -> E) -> Within<'_, Self, P, E> {
        Within { outer: self, wrap }
    }

    #[inline]
    fn count(&mut self, operations: Counts) {
        self.folded().tally(operations);
    }

    /// Whether to make this mistake. It is a constant `false` unless steps are kept.
    #[inline]
    fn has(&self, _fault: Fault) -> bool {
        false
    }

    /// Whether the run has grown too long to be kept. A loop that a fault can draw out stops then.
    #[inline]
    fn is_full(&self) -> bool {
        false
    }
}

/// See [`Recorder::within`].
pub struct Within<'a, R: ?Sized, P, E> {
    outer: &'a mut R,
    wrap: fn(P) -> E,
}

impl<R: Recorder<E>, P, E> Recorder<P> for Within<'_, R, P, E> {
    type Folded = R::Folded;

    #[inline]
    fn step(&mut self, event: impl FnOnce() -> P) {
        self.outer.step(|| (self.wrap)(event()));
    }

    #[inline]
    fn folded(&mut self) -> &mut R::Folded {
        self.outer.folded()
    }

    #[inline]
    fn has(&self, fault: Fault) -> bool {
        self.outer.has(fault)
    }

    #[inline]
    fn is_full(&self) -> bool {
        self.outer.is_full()
    }
}

/// A recorder that keeps no steps, and so suits every algorithm.
pub trait Tally {
    fn tally(&mut self, operations: Counts);
}

impl<E, T: Tally> Recorder<E> for T {
    type Folded = Self;

    #[inline]
    fn step(&mut self, _event: impl FnOnce() -> E) {}

    #[inline]
    fn folded(&mut self) -> &mut Self {
        self
    }
}

impl Tally for Counts {
    #[inline]
    fn tally(&mut self, operations: Counts) {
        *self = *self + operations;
    }
}

/// Keeps nothing and compiles away.
pub struct Silent;

impl Tally for Silent {
    #[inline]
    fn tally(&mut self, _operations: Counts) {}
}

/// Hands each step to a function, and keeps none.
pub struct Watch<F>(pub F, pub Silent);

impl<E, F: FnMut(E)> Recorder<E> for Watch<F> {
    type Folded = Silent;

    fn step(&mut self, event: impl FnOnce() -> E) {
        (self.0)(event());
    }

    fn folded(&mut self) -> &mut Silent {
        &mut self.1
    }
}
