use super::Karatsuba;
use crate::algorithm::multiply::karatsuba::Event;
use crate::number::Natural;
use crate::trace::Machine;
use std::rc::Rc;

/// The calls in progress, the first at the bottom. One that has just returned is still on top.
#[derive(Clone, Default)]
pub struct State {
    pub stack: Vec<Frame>,
}

#[derive(Clone, Default)]
pub struct Frame {
    pub operands: Rc<(Natural, Natural)>,
    pub split: Option<Rc<Split>>,
    /// The calls that have returned, with their own children and nothing deeper.
    pub children: Vec<Frame>,
    pub middle: Option<Rc<Natural>>,
    pub product: Option<Rc<Natural>>,
}

pub struct Split {
    pub k: usize,
    /// The high half, then the low.
    pub u: (Natural, Natural),
    pub v: (Natural, Natural),
}

impl Frame {
    fn new(u: &Natural, v: &Natural) -> Self {
        Self { operands: Rc::new((u.clone(), v.clone())), ..Self::default() }
    }

    /// The product of the call with this index, or zero before it has returned.
    pub fn returned(&self, index: usize) -> &[u32] {
        self.children.get(index).and_then(|child| child.product.as_ref()).map_or(&[], |product| product)
    }
}

impl State {
    pub fn top(&self) -> &Frame {
        &self.stack[self.stack.len() - 1]
    }

    /// The index of the innermost call that has split, or else of the first.
    pub fn focus(&self) -> usize {
        self.stack.iter().rposition(|frame| frame.split.is_some()).unwrap_or(0)
    }
}

impl Machine for Karatsuba {
    type Event = Event;
    type State = State;

    fn apply(&self, State { stack }: &mut State, event: &Event) {
        if stack.len() > 1
            && let Some(mut returned) = stack.pop_if(|top| top.product.is_some())
        {
            returned.children.iter_mut().for_each(|child| child.children = Vec::new());
            let caller = stack.len() - 1;
            stack[caller].children.push(returned);
        }
        match (event, stack.last_mut()) {
            (Event::Start, _) | (_, None) => stack.push(Frame::new(&self.u, &self.v)),
            (Event::Call { u, v, .. }, _) => stack.push(Frame::new(u, v)),
            (Event::Split { k, u, v }, Some(top)) => {
                top.split = Some(Rc::new(Split { k: *k, u: u.clone(), v: v.clone() }))
            }
            (Event::Middle { middle }, Some(top)) => top.middle = Some(middle.clone().into()),
            (Event::Direct { w } | Event::Combine { w, .. } | Event::Done { w }, Some(top)) => {
                top.product = Some(w.clone().into())
            }
        }
    }
}
