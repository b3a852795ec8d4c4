use crate::algorithm::multiply::fft::FftStep;
use crate::algorithm::transform::Fft;
use crate::claim::Quantity;
use crate::lesson::transforms::butterflies::Stages;
use crate::number::{Complex, Digits, Precision};
use crate::request::Form;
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
}

/// How far the three transforms have got. A step holds only the values that it made.
#[derive(Clone, Default)]
pub struct Workings {
    pub n: usize,
    pub bits: u32,
    pub transform: Transform,
    /// What the current transform was given, in natural order.
    pub input: Rc<Vec<Complex>>,
    pub stages: Stages,
    pub u_hat: Rc<Vec<Complex>>,
    pub v_hat: Rc<Vec<Complex>>,
    pub products: Rc<Vec<Complex>>,
}

impl Workings {
    pub fn take(&mut self, step: &FftStep, form: &Form) {
        match *step {
            FftStep::Pad { n, bits } => (self.n, self.bits) = (n, bits),
            FftStep::Reorder => self.begin_transform(form),
            FftStep::Butterfly { top, x, y, .. } => {
                if top == 0 {
                    self.stages.begin_stage();
                }
                self.stages.butterfly(top, x, y);
            }
            FftStep::Pointwise { k, product } => {
                if k == 0 {
                    self.v_hat = self.stages.values().to_vec().into();
                }
                Rc::make_mut(&mut self.products).push(product);
            }
            FftStep::Start | FftStep::Round { .. } | FftStep::Carrying(_) | FftStep::Done => {}
        }
    }

    fn begin_transform(&mut self, form: &Form) {
        let padded = |name| {
            let (digits, precision) = (form.natural(name), Precision(self.bits));
            Rc::new((0..self.n).map(|j| precision.round(f64::from(digits.at(j)).into())).collect())
        };
        (self.transform, self.input) = match self.transform {
            Transform::NoneYet => (Transform::OfU, padded("u")),
            Transform::OfU => (Transform::OfV, padded("v")),
            _ => (Transform::Inverse, self.products.clone()),
        };
        if self.transform == Transform::OfV {
            self.u_hat = self.stages.values().to_vec().into();
        }
        self.stages = Stages::reordered(Fft::reorder(self.input.len(), |j| self.input[j]));
    }

    /// This power of the current transform's root of unity.
    pub fn root(&self, exponent: usize) -> Quantity {
        let sign = if self.transform == Transform::Inverse { -1 } else { 1 };
        Quantity::Root { k: sign * exponent as i64, n: self.n }
    }

    pub fn weight(&self) -> usize {
        self.stages.weight() + 4 * self.n * size_of::<Complex>()
    }
}
