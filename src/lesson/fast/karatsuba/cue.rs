use super::Karatsuba;
use super::state::Frame;
use crate::algorithm::multiply::karatsuba::{Event, Products};
use crate::claim::{Claim, SINGER, Scope};
use crate::lesson::{Explanation, Question};
use crate::number::Natural;
use crate::text::{Message, Role, say};
use crate::trace::{Event as _, Moment};
use std::rc::Rc;

const SPLIT: Claim = Claim::new("split", SINGER.equation("1.6.4"), "u = U_1·b^k + U_0, v = V_1·b^k + V_0");
const SUMS: Claim = Claim::new("sums", SINGER.equation("1.6.6"), "x = U_1 + U_0, y = V_1 + V_0");
const HALF: Claim = Claim::new("half", SINGER.equation("1.6.7"), "max(ℓ(x), ℓ(y)) ≤ n − k + 1");
const SAVING: Claim = Claim::new("saving", SINGER.equation("1.6.6"), "U_0·V_1 + U_1·V_0 = t_1 − t_2 − t_3");
const DIFFERENCE: Claim = Claim::new("middle", SINGER.equation("1.6.6"), "m = t_1 − t_2 − t_3");
const CROSSED: Claim = Claim::new("crossed", SINGER.equation("1.6.5"), "m = U_0·V_1 + U_1·V_0");
const COMBINE: Claim = Claim::new("combine", SINGER.equation("1.6.5"), "w = t_3·b^(2·k) + m·b^k + t_2");
const PRODUCT: Claim = Claim::new("product", SINGER.algorithm("1.6.1"), "w = u·v");
const RESULT: Claim = Claim::new("result", SINGER.algorithm("1.6.1"), "w = u·v");

pub const CLAIMS: &[Claim] = &[SPLIT, SUMS, HALF, SAVING, DIFFERENCE, CROSSED, COMBINE, PRODUCT, RESULT];

pub fn question(lesson: &Karatsuba, event: &Event) -> Option<Question> {
    Some(match (event, lesson.method.products) {
        (Event::Direct { .. }, _) => Question::values("ask-direct", &["w"], &[PRODUCT]),
        (Event::Middle { .. }, Products::Three) => Question::values("ask-middle", &["m"], &[DIFFERENCE]),
        (Event::Middle { .. }, Products::Four) => Question::values("ask-middle", &["m"], &[CROSSED]),
        (Event::Combine { .. }, _) => Question::values("ask-combine", &["w"], &[COMBINE]),
        _ => return None,
    })
}

impl Karatsuba {
    /// Whatever a call has worked out so far.
    fn scope(&self, frame: &Frame) -> Scope {
        let (u, v) = &*frame.operands;
        let mut scope =
            Scope::new(self.method.base).digits("u", u).digits("v", v).set("n", u.len().max(v.len()));
        if let Some(split) = &frame.split {
            let (k, end) = (split.k, usize::MAX);
            scope = scope
                .set("k", k)
                .digits("U_1", &split.u.0)
                .digits("U_0", &split.u.1)
                .digits("V_1", &split.v.0)
                .digits("V_0", &split.v.1);
            scope = scope
                .part_of("U_1", "u", k..end)
                .part_of("U_0", "u", 0..k)
                .part_of("V_1", "v", k..end)
                .part_of("V_0", "v", 0..k);
        }
        for (index, name) in self.names().iter().enumerate().take(frame.children.len()) {
            scope = scope.digits(name, frame.returned(index));
        }
        let worked_out = [("m", &frame.middle), ("w", &frame.product)];
        worked_out.iter().fold(scope, |scope, (name, value)| match value {
            Some(value) => scope.digits(name, value),
            None => scope,
        })
    }

    /// The names of the products, in the order of calling.
    pub(super) fn names(&self) -> &'static [&'static str] {
        match self.method.products {
            Products::Three => &["t_3", "t_2", "t_1"],
            Products::Four => &["t_3", "t_2", "t_1", "t_0"],
        }
    }

    fn narration(&self, id: &'static str, frame: &Frame) -> Message {
        let number = |role: Role, digits: &[u32]| role.numeral(digits, self.method.base);
        let or_zero = |value: &Option<Rc<Natural>>| value.as_deref().cloned().unwrap_or_default();
        say!(
            id,
            u = number(Role::U, &frame.operands.0),
            v = number(Role::V, &frame.operands.1),
            w = number(Role::Result, &or_zero(&frame.product)),
            middle = number(Role::Active, &or_zero(&frame.middle)),
            high = number(Role::Plain, frame.returned(0)),
            low = number(Role::Plain, frame.returned(1)),
            third = number(Role::Plain, frame.returned(2)),
            fourth = number(Role::Plain, frame.returned(3)),
            k = frame.split.as_ref().map_or(0, |split| split.k),
            products = self.parts().len(),
        )
    }
}

pub fn step(lesson: &Karatsuba, now: &Moment<Karatsuba>) -> Explanation {
    let (top, name) = (now.state.top(), now.event.name());
    let three = lesson.method.products == Products::Three;
    let tell = |id| Explanation::new(lesson.narration(id, top), lesson.scope(top));
    let adding = |mut step: Explanation, name, count: usize| {
        step.narration = step.narration.with(name, count);
        step
    };
    match now.event {
        Event::Start => tell(name).at(&["direct"]).by("split"),
        Event::Direct { .. } => adding(tell(name), "cutoff", lesson.method.cutoff)
            .at(&["direct"])
            .by("calls")
            .claiming(&[PRODUCT])
            .opening(&["multiply?u=u&v=v"]),
        Event::Split { .. } => tell(name).at(&["split"]).by("split").claiming(&[SPLIT]),
        Event::Call { u, v, grown } => {
            let caller = &now.state.stack[now.state.focus()];
            let index = caller.children.len();
            let part = &lesson.parts()[index..=index];
            let narration = lesson.narration(if *grown { name } else { "call" }, top).with("part", part[0]);
            Explanation::new(narration, lesson.scope(caller).digits("x", u).digits("y", v))
                .at(part)
                .by("calls")
                .claiming(if part == ["sums"] { &[SUMS, HALF] } else { &[HALF] })
        }
        Event::Middle { .. } if three => tell(name)
            .at(&["middle"])
            .by("middle")
            .claiming(&[SAVING, DIFFERENCE])
            .opening(&["subtract?u=m + t_2 + t_3&v=t_2 + t_3&variant=short-carry"]),
        Event::Middle { .. } => tell("middle-four").at(&["middle-four"]).by("split").claiming(&[CROSSED]),
        Event::Combine { shift, .. } => {
            adding(tell(name), "shift", *shift).at(&["combine"]).by("combine").claiming(&[COMBINE, PRODUCT])
        }
        Event::Done { .. } => {
            let step = adding(tell(name), "count", now.counts.multiply as usize);
            let line: &[_] = if top.split.is_some() { &["combine"] } else { &["direct"] };
            adding(step, "school", lesson.u.len() * lesson.v.len()).at(line).by("cost").claiming(&[RESULT])
        }
    }
}
