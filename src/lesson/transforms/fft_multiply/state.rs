use super::FftMultiply;
use crate::algorithm::multiply::fft::Event;
use crate::algorithm::transform::Fft;
use crate::number::{Complex, Digit, Digits, Precision};
use crate::trace::Machine;
use std::rc::Rc;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Transform {
    #[default]
    NoneYet,
    OfU,
    OfV,
    Inverse,
}

impl Transform {
    pub fn name(self) -> &'static str {
        match self {
            Self::NoneYet | Self::OfU => "of-u",
            Self::OfV => "of-v",
            Self::Inverse => "inverse",
        }
    }

    /// The direction in which its roots of unity turn.
    pub fn sign(self) -> i64 {
        if self == Self::Inverse { -1 } else { 1 }
    }
}

#[derive(Clone, Default)]
pub struct State {
    pub n: usize,
    pub bits: u32,
    pub transform: Transform,
    /// What the current transform was given, in natural order.
    pub input: Rc<Vec<Complex>>,
    /// The reordered input, then its values after each stage. The last stage may be under way.
    pub stages: Vec<Rc<Vec<Complex>>>,
    pub u_hat: Rc<Vec<Complex>>,
    pub products: Rc<Vec<Complex>>,
    /// The coefficients before and after rounding.
    pub x: Rc<Vec<f64>>,
    pub z: Rc<Vec<u64>>,
    pub w: Vec<Digit>,
    pub carries: Vec<u64>,
}

impl State {
    pub fn precision(&self) -> Precision {
        Precision(self.bits)
    }

    /// The values of the latest stage.
    pub fn output(&self) -> &[Complex] {
        self.stages.last().map_or(&[], |stage| stage)
    }
}

impl Machine for FftMultiply {
    type Event = Event;
    type State = State;

    fn apply(&self, state: &mut State, event: &Event) {
        match *event {
            Event::Start => {}
            Event::Pad { n, bits } => (state.n, state.bits) = (n, bits),
            Event::Reorder => {
                let precision = state.precision();
                let padded = |u: &[Digit]| {
                    Rc::new((0..state.n).map(|j| precision.round(f64::from(u.at(j)).into())).collect())
                };
                (state.transform, state.input) = match state.transform {
                    Transform::NoneYet => (Transform::OfU, padded(&self.u)),
                    Transform::OfU => (Transform::OfV, padded(&self.v)),
                    _ => (Transform::Inverse, state.products.clone()),
                };
                if state.transform == Transform::OfV {
                    state.u_hat = state.output().to_vec().into();
                }
                state.stages = vec![Fft::reorder(state.input.len(), |j| state.input[j]).into()];
            }
            Event::Butterfly { size, top, x, y } => {
                if top == 0 {
                    state.stages.push(vec![Complex::default(); state.n].into());
                }
                let stage = Rc::make_mut(&mut state.stages[size.ilog2() as usize]);
                (stage[top], stage[top + size / 2]) = (x, y);
            }
            Event::Pointwise { product, .. } => Rc::make_mut(&mut state.products).push(product),
            Event::Round { x, z, .. } => {
                Rc::make_mut(&mut state.x).push(x);
                Rc::make_mut(&mut state.z).push(z);
            }
            Event::Carry { digit, carry, .. } => {
                state.w.push(digit);
                state.carries.push(carry);
            }
            Event::Done { ref w } => state.w = w.to_vec(),
        }
    }
}
