//! The tree of calls and the products spent so far, above the current call's rectangle and working.

use super::calls::{Activation, CallStack, PRODUCTS};
use super::rectangle::rectangle;
use super::{KaratsubaLesson, method, parts};
use crate::algorithm::multiply::karatsuba::KaratsubaStep;
use crate::figure::{Bars, Call, Tree};
use crate::lesson::prelude::*;
use crate::number::Integer;
use crate::text::{Message, Words};
use std::cmp::Ordering;
use std::rc::Rc;

pub fn figure(page: &Page<KaratsubaLesson>) -> Figure {
    let (stack, words) = (page.extra, page.words);
    // The tree shows the caller of the call at work, and the calls that it makes.
    let root = stack.focus().saturating_sub(1);
    let key: String = stack.0[..root].iter().map(|call| call.children.len().to_string()).collect();
    let painter = CallPainter {
        stack,
        parts: parts(page.variant),
        cutoff: method(page.form).cutoff,
        fresh: matches!(page.step, KaratsubaStep::Direct { .. } | KaratsubaStep::Combine { .. }),
        words,
    };
    let tree = Tree {
        base: page.form.base,
        root: painter.call(&stack.0[root], Some(root), key),
        arity: painter.parts.len(),
        above: if root > 0 { words.rich(&say!("note-depth", depth = root)) } else { Rich::default() },
    };
    let call = Figure::new("rectangle", rectangle(page)).beside(0.53, Figure::new("working", working(page)));
    let featured = match page.step {
        KaratsubaStep::Split { .. } | KaratsubaStep::Middle { .. } | KaratsubaStep::Combine { .. } => {
            "working"
        }
        _ => "tree",
    };
    Figure::new("tree", tree).beside(0.75, count(page)).above(0.52, call).featuring(featured)
}

/// The digit products beside those of the schoolbook method. Only a whole run can be said to save any.
fn count(page: &Page<KaratsubaLesson>) -> Figure {
    let (ours, words) = (page.counts.multiply, page.words);
    let school = (page.form.natural("u").len() * page.form.natural("v").len()) as u64;
    // Halves lose their leading zeros, which saves products in any variant.
    let [in_u, in_v] =
        ["u", "v"].map(|name| page.form.natural(name).iter().filter(|&&digit| digit > 0).count());
    let without_zeros = (in_u * in_v) as u64;
    let (name, role) = match ours.cmp(&school) {
        _ if !page.is_done => ("bar-so-far", Role::Active),
        Ordering::Less if ours < without_zeros => ("bar-fewer", Role::Result),
        Ordering::Less => ("bar-fewer", Role::Plain),
        Ordering::Equal => ("bar-as-many", Role::Plain),
        Ordering::Greater => ("bar-more", Role::Active),
    };
    let name = words.rich(&Message::new(name).with("count", Role::Plain.of(ours.abs_diff(school))));
    let mut bars = vec![(name, ours, role), (words.phrase("bar-school"), school, Role::Muted)];
    bars.extend((without_zeros < school).then(|| (words.phrase("bar-no-zeros"), without_zeros, Role::Muted)));
    Figure::titled("bars", words.phrase("title-products"), Bars(bars))
}

struct CallPainter<'a> {
    stack: &'a CallStack,
    parts: &'static [&'static str],
    cutoff: usize,
    fresh: bool,
    words: &'a Words,
}

impl CallPainter<'_> {
    /// `level` is the call's place on the stack, if it is there.
    fn call(&self, call: &Activation, level: Option<usize>, key: String) -> Call {
        let is_top = level == Some(self.stack.0.len() - 1);
        let will_split = call.operands.0.len().min(call.operands.1.len()) > self.cutoff;
        let open = level.and_then(|level| Some((self.stack.0.get(level + 1)?, Some(level + 1))));
        let mut made = call.children.iter().map(|child| (child, None)).chain(open);
        let child = |(index, part): (usize, &&str)| {
            let key = format!("{key}{index}");
            let child = match made.next() {
                Some((child, level)) => self.call(child, level, key),
                None => Call { key, look: Look::Faint, ..Call::default() },
            };
            let is_variable = level == Some(self.stack.focus()) && child.name.is_empty();
            let name = if is_variable { PRODUCTS[index] } else { child.name };
            Call { label: self.words.phrase(format!("part-{part}")), name, ..child }
        };
        let children = self
            .parts
            .iter()
            .enumerate()
            .filter(|_| will_split && (level.is_some() || !call.children.is_empty()))
            .map(child)
            .collect();
        Call {
            operands: Some(call.operands.clone()),
            product: call.product.clone(),
            look: match &call.product {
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

/// The row of a value that a call has worked out.
fn signed_row(name: &'static str, value: &Option<Rc<Integer>>, role: Role) -> Row {
    let value = value.as_deref().cloned().unwrap_or_default();
    let row = Row::number(name, value.magnitude(), role).named(name).labelled(formula(name));
    if value.is_negative() { row.signed('−') } else { row }
}

fn working(page: &Page<KaratsubaLesson>) -> Columns {
    let call = &page.extra.0[page.extra.focus()];
    let (u, v) = &*call.operands;
    let k = call.halves.as_ref().map(|halves| halves.k);
    let product = |index: usize| {
        signed_row(PRODUCTS[index], &call.children[index].product, formula(PRODUCTS[index]).role())
    };
    let middle = || signed_row("m", &call.middle, Role::Active);
    let answer = || signed_row("w", &call.product, Role::Result).ruled(0..u.len() + v.len());
    let columns = |rows| Columns { height: 3, ..page.columns(2, k.unwrap_or(0), rows) };
    match (&page.step, k) {
        (KaratsubaStep::Middle { .. }, _) => {
            let returned = |index: usize| call.children.get(index).and_then(|child| child.product.as_deref());
            let length = |index| returned(index).map_or(0, |product| product.magnitude().len());
            let width = length(2).max(length(3)).max(1);
            // A row has room for one sign, so taking away a negative product shows as adding.
            let term = |index, is_taken_away| {
                let is_minus = returned(index).is_some_and(Integer::is_negative) != is_taken_away;
                product(index).padded(width, Cell::default()).signed(if is_minus { '−' } else { '+' }).small()
            };
            let mut rows = vec![product(2).small()];
            rows.extend(match page.variant {
                "three" => vec![term(1, true), term(0, true)],
                _ => vec![term(3, false)],
            });
            rows.push(middle().ruled(0..width + 1).arriving("t_1"));
            columns(rows)
        }
        (KaratsubaStep::Combine { .. } | KaratsubaStep::Done, Some(k)) => {
            let moved = |row: Row, shift: usize| {
                row.small().shifted(shift).noted(filled("× b^#", &[Role::Plain.of(shift)]))
            };
            let w = if page.is_done { answer().all(Look::Finished) } else { answer().arriving("m") };
            columns(vec![moved(product(0), call.shift), moved(middle(), k), product(1).small(), w])
        }
        (KaratsubaStep::Direct { .. } | KaratsubaStep::Done, None) => columns(vec![
            Row::variable("u", u),
            Row::variable("v", v).padded(u.len(), Cell::default()).signed('×'),
            answer().arriving("v"),
        ]),
        _ => halves(page),
    }
}

/// The operands of the call at work, cut in two, with the halves lit that its current call takes.
fn halves(page: &Page<KaratsubaLesson>) -> Columns {
    let stack = page.extra;
    let call = &stack.0[stack.focus()];
    let (u, v) = &*call.operands;
    let (k, n) = (call.halves.as_ref().map(|halves| halves.k), u.len().max(v.len()));
    let (high, low) = (k.unwrap_or(0)..n, 0..k.unwrap_or(0));
    let part = (stack.focus() + 1 < stack.0.len()).then(|| parts(page.variant)[call.children.len()]);
    let (of_u, of_v, names) = match part {
        None => (0..0, 0..0, ["U_1, U_0", "V_1, V_0"]),
        Some("high") => (high.clone(), high, ["U_1", "V_1"]),
        Some("low") => (low.clone(), low, ["U_0", "V_0"]),
        Some("low-high") => (low, high, ["U_0", "V_1"]),
        Some("high-low") => (high, low, ["U_1", "V_0"]),
        Some(_) => (0..n, 0..n, ["U_1 + U_0", "V_1 + V_0"]),
    };
    let row = |name, digits: &[u32], lit, note| {
        let note = formula(if k.is_some() { note } else { "" });
        Row::variable(name, digits).looking(Look::Lit, lit).noted(note)
    };
    let mut rows = vec![row("u", u, of_u, names[0]), row("v", v, of_v, names[1])];
    // Once the inner call has returned, the claims speak of its operands and not of these.
    rows.iter_mut().filter(|_| stack.top().product.is_some()).for_each(|row| row.name = "");
    Columns { cut: k, height: 3, ..page.columns(2, k.unwrap_or(0), rows) }
}
