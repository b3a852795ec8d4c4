//! The stack of calls, each with what it has worked out so far.

use crate::algorithm::multiply::karatsuba::KaratsubaStep;
use crate::claim::Scope;
use crate::number::{Digit, Integer, Natural};
use crate::request::Form;
use std::rc::Rc;

/// The names of a call's products, in the order of calling.
pub const PRODUCTS: [&str; 4] = ["t_3", "t_2", "t_1", "t_0"];

/// The calls in progress, the first at the bottom. One that has just returned is still on top.
#[derive(Clone, Default)]
pub struct CallStack(pub Vec<Activation>);

/// One call.
#[derive(Clone, Default)]
pub struct Activation {
    pub operands: Rc<(Natural, Natural)>,
    pub halves: Option<Rc<Halves>>,
    /// The calls that have returned, with their own children and nothing deeper.
    pub children: Vec<Activation>,
    pub middle: Option<Rc<Integer>>,
    /// How many places up the high product was added.
    pub shift: usize,
    pub product: Option<Rc<Integer>>,
}

pub struct Halves {
    pub k: usize,
    /// The high half, then the low.
    u: (Natural, Natural),
    v: (Natural, Natural),
}

impl Activation {
    fn new(u: &Natural, v: &Natural) -> Self {
        Self { operands: Rc::new((u.clone(), v.clone())), ..Self::default() }
    }

    /// Its variables, added to `scope`.
    pub fn variables(&self, scope: Scope) -> Scope {
        let (u, v) = &*self.operands;
        let mut scope = scope.digits("u", u).digits("v", v).set("n", u.len().max(v.len()));
        if let Some(Halves { k, u, v }) = self.halves.as_deref() {
            let (high, low) = (*k..usize::MAX, 0..*k);
            scope = scope.set("k", *k);
            for (name, digits, whole, places) in [
                ("U_1", &u.0, "u", &high),
                ("U_0", &u.1, "u", &low),
                ("V_1", &v.0, "v", &high),
                ("V_0", &v.1, "v", &low),
            ] {
                scope = scope.digits(name, digits).part_of(name, whole, places.clone());
            }
        }
        let returned = PRODUCTS.into_iter().zip(self.children.iter().map(|child| &child.product));
        for (name, value) in returned.chain([("m", &self.middle), ("w", &self.product)]) {
            if let Some(value) = value {
                scope = scope.signed(name, value);
            }
        }
        scope
    }

    /// Its halves, middle part and product are together at most thrice as long as its operands.
    fn weight(&self) -> usize {
        let digits = 4 * (self.operands.0.len() + self.operands.1.len());
        size_of::<Self>()
            + digits * size_of::<Digit>()
            + self.children.iter().map(Self::weight).sum::<usize>()
    }
}

impl CallStack {
    pub fn top(&self) -> &Activation {
        &self.0[self.0.len() - 1]
    }

    /// The index of the innermost call that has split, or else of the first.
    pub fn focus(&self) -> usize {
        self.0.iter().rposition(|call| call.halves.is_some()).unwrap_or(0)
    }

    pub fn weight(&self) -> usize {
        self.0.iter().map(Activation::weight).sum()
    }

    pub fn apply(&mut self, step: &KaratsubaStep, form: &Form) {
        let stack = &mut self.0;
        if stack.len() > 1
            && let Some(mut returned) = stack.pop_if(|top| top.product.is_some())
        {
            returned.children.iter_mut().for_each(|child| child.children = Vec::new());
            let caller = stack.len() - 1;
            stack[caller].children.push(returned);
        }
        match (step, stack.last_mut()) {
            (KaratsubaStep::Start, _) | (_, None) => {
                stack.push(Activation::new(form.natural("u"), form.natural("v")));
            }
            (KaratsubaStep::Call { u, v, .. }, _) => stack.push(Activation::new(u, v)),
            (KaratsubaStep::Direct { w }, Some(top)) => top.product = Some(w.clone().into()),
            (KaratsubaStep::Split { k, u, v }, Some(top)) => {
                top.halves = Some(Rc::new(Halves { k: *k, u: u.clone(), v: v.clone() }));
            }
            (KaratsubaStep::Middle { middle }, Some(top)) => top.middle = Some(middle.clone().into()),
            (KaratsubaStep::Combine { shift, w }, Some(top)) => {
                (top.shift, top.product) = (*shift, Some(w.clone().into()));
            }
            (KaratsubaStep::Done, _) => {}
        }
    }
}
