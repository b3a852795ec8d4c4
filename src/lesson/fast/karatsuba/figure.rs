//! The tree of calls, the working of the current one, and the products spent so far.

use super::Karatsuba;
use super::state::{Frame, State};
use crate::algorithm::multiply::karatsuba::{Event, Products};
use crate::figure::{Bars, Call, Cell, Columns, Figure, Look, Row, Tree};
use crate::text::{Rich, Role, Words, filled, formula, say};
use crate::trace::Moment;

pub fn figure(lesson: &Karatsuba, now: &Moment<Karatsuba>, words: &Words) -> Figure {
    let state = now.state;
    // The tree shows the caller of the call at work, and the calls that it makes.
    let root = state.focus().saturating_sub(1);
    let key: String = state.stack[..root].iter().map(|frame| frame.children.len().to_string()).collect();
    let painter = Painter {
        lesson,
        state,
        fresh: matches!(now.event, Event::Direct { .. } | Event::Combine { .. }),
        words,
    };
    let tree = Tree {
        base: lesson.method.base,
        root: painter.call(&state.stack[root], Some(root), key),
        arity: lesson.parts().len(),
        above: if root > 0 { words.rich(&say!("note-depth", depth = root)) } else { Rich::default() },
    };
    let (n, m) = (lesson.u.len(), lesson.v.len());
    let bars = Bars(vec![
        (words.phrase("bar-so-far"), now.counts.multiply, Role::Active),
        (formula("n^1.585").into(), (n.max(m) as f64).powf(3f64.log2()).round() as u64, Role::Result),
        (words.phrase(if n == m { "bar-square" } else { "bar-school" }), (n * m) as u64, Role::Muted),
    ]);
    Figure::new("tree", tree)
        .above(0.54, Figure::new("working", working(lesson, now)).beside(0.72, Figure::new("bars", bars)))
}

struct Painter<'a> {
    lesson: &'a Karatsuba,
    state: &'a State,
    fresh: bool,
    words: &'a Words,
}

impl Painter<'_> {
    /// `level` is the frame's place on the stack, if it is there.
    fn call(&self, frame: &Frame, level: Option<usize>, key: String) -> Call {
        let is_top = level == Some(self.state.stack.len() - 1);
        let will_split = frame.operands.0.len().min(frame.operands.1.len()) > self.lesson.method.cutoff;
        let open = level.and_then(|level| Some((self.state.stack.get(level + 1)?, Some(level + 1))));
        let mut made = frame.children.iter().map(|child| (child, None)).chain(open);
        let child = |(index, part): (usize, &&str)| {
            let key = format!("{key}{index}");
            let call = match made.next() {
                Some((frame, level)) => self.call(frame, level, key),
                None => Call { key, look: Look::Faint, ..Call::default() },
            };
            let name = if level == Some(self.state.focus()) && call.name.is_empty() {
                self.lesson.names()[index]
            } else {
                call.name
            };
            Call { label: self.words.phrase(format!("part-{part}")), name, ..call }
        };
        let children = self
            .lesson
            .parts()
            .iter()
            .enumerate()
            .filter(|_| will_split && (level.is_some() || !frame.children.is_empty()))
            .map(child)
            .collect();
        Call {
            operands: Some(frame.operands.clone()),
            product: frame.product.clone(),
            look: match &frame.product {
                _ if is_top => Look::Current,
                Some(_) => Look::Finished,
                None => Look::Plain,
            },
            fresh: is_top && self.fresh,
            name: if is_top { "w" } else { "" },
            label: Rich::default(),
            children,
            key,
        }
    }
}

fn working(lesson: &Karatsuba, now: &Moment<Karatsuba>) -> Columns {
    let (base, frame) = (lesson.method.base, &now.state.stack[now.state.focus()]);
    let (u, v) = &*frame.operands;
    let k = frame.split.as_ref().map(|split| split.k);
    let product = |index: usize| Row::variable(lesson.names()[index], frame.returned(index));
    let middle = || {
        Row::number("m", frame.middle.as_ref().map_or(&[], |middle| middle), Role::Active)
            .named("m")
            .labelled(formula("m"))
    };
    let answer = || {
        Row::variable("w", frame.product.as_ref().map_or(&[], |product| product)).ruled(0..u.len() + v.len())
    };
    let columns = |rows| Columns { height: 3, ..Columns::new(base, 2, k.unwrap_or(0), rows) };
    match (now.event, k) {
        (Event::Middle { .. }, _) => {
            let width = frame.returned(2).len().max(frame.returned(3).len()).max(1);
            let term = |index, sign| product(index).padded(width, Cell::default()).signed(sign).small();
            let mut rows = vec![product(2).small()];
            rows.extend(match lesson.method.products {
                Products::Three => vec![term(1, '−'), term(0, '−')],
                Products::Four => vec![term(3, '+')],
            });
            rows.push(middle().ruled(0..width + 1).arriving("t_1"));
            columns(rows)
        }
        (Event::Combine { .. } | Event::Done { .. }, Some(k)) => {
            let shift = if let Event::Combine { shift, .. } = now.event { *shift } else { 2 * k };
            let moved = |row: Row, shift: usize| {
                row.small().shifted(shift).noted(filled("× b^#", &[Role::Plain.of(shift)]))
            };
            let w = if matches!(now.event, Event::Done { .. }) {
                answer().all(Look::Finished)
            } else {
                answer().arriving("m")
            };
            columns(vec![moved(product(0), shift), moved(middle(), k), product(1).small(), w])
        }
        (Event::Direct { .. } | Event::Done { .. }, None) => columns(vec![
            Row::variable("u", u),
            Row::variable("v", v).padded(u.len(), Cell::default()).signed('×'),
            answer().arriving("v"),
        ]),
        _ => halves(lesson, now.state),
    }
}

/// The operands of the call at work, cut in two, with the halves lit that its current call takes.
fn halves(lesson: &Karatsuba, state: &State) -> Columns {
    let frame = &state.stack[state.focus()];
    let (u, v) = &*frame.operands;
    let (k, n) = (frame.split.as_ref().map(|split| split.k), u.len().max(v.len()));
    let (high, low) = (k.unwrap_or(0)..n, 0..k.unwrap_or(0));
    let part = (state.focus() + 1 < state.stack.len()).then(|| lesson.parts()[frame.children.len()]);
    let (of_u, of_v, names) = match part {
        None => (0..0, 0..0, ["U_1, U_0", "V_1, V_0"]),
        Some("high") => (high.clone(), high, ["U_1", "V_1"]),
        Some("low") => (low.clone(), low, ["U_0", "V_0"]),
        Some("low-high") => (low, high, ["U_0", "V_1"]),
        Some("high-low") => (high, low, ["U_1", "V_0"]),
        Some(_) => (0..n, 0..n, ["U_1 + U_0", "V_1 + V_0"]),
    };
    let row = |name, digits: &[u32], lit, note| {
        Row::variable(name, digits).looking(Look::Lit, lit).noted(formula(if k.is_some() {
            note
        } else {
            ""
        }))
    };
    let mut rows = vec![row("u", u, of_u, names[0]), row("v", v, of_v, names[1])];
    // Once the inner call has returned, the claims speak of its operands and not of these.
    rows.iter_mut().filter(|_| state.top().product.is_some()).for_each(|row| row.name = "");
    Columns { cut: k, height: 3, ..Columns::new(lesson.method.base, 2, k.unwrap_or(0), rows) }
}
