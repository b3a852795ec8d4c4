use super::FftMultiply;
use super::state::{State, Transform};
use crate::algorithm::multiply::fft::Event;
use crate::algorithm::transform::bit_reversed;
use crate::figure::{Cell, Circle, Columns, Figure, Link, Look, Network, Node, NumberLine, Row, Wire};
use crate::number::{Complex, Digits, write};
use crate::text::{Math, Rich, Role, Spot, Words, filled, formula, say};
use crate::trace::Moment;

/// A network shows this many stages at once, and so 2³ rows.
const STAGES: usize = 3;
const ROWS: usize = 1 << STAGES;
const MAIN_SHARE: f64 = 0.72;

pub fn figure(lesson: &FftMultiply, now: &Moment<FftMultiply>, words: &Words) -> Figure {
    let state = now.state;
    let power = |k: usize| Rich::from(filled("ω^#", &[Role::Active.of(k)]));
    let circle = |n: usize, hands, caption| {
        let turn = filled(
            if state.transform.sign() < 0 { "ω = e^(−2πi/#)" } else { "ω = e^(2πi/#)" },
            &[Role::Plain.of(n)],
        );
        Figure::titled(
            "circle",
            words.rich(&say!("title-roots", n)),
            Circle { n, hands, captions: vec![turn.into(), caption] },
        )
    };
    let (main, aside) = match *now.event {
        Event::Start => return Figure::new("digits", padded(lesson, state)),
        Event::Carry { .. } | Event::Done { .. } => return Figure::new("carries", carrying(lesson, now)),
        Event::Pad { n, .. } => (
            Figure::new("digits", padded(lesson, state)),
            circle(n, Vec::new(), words.phrase("caption-points")),
        ),
        Event::Reorder => (
            Figure::new("network", network(state, None, words)),
            circle(state.n, Vec::new(), words.phrase("caption-points")),
        ),
        Event::Butterfly { size, top, .. } => {
            let (k, sign) = (top % size, state.transform.sign());
            let hands = vec![
                (sign * k as i64, power(k)),
                (sign * (k + size / 2) as i64, filled("−ω^#", &[Role::Active.of(k)]).into()),
            ];
            let number = (size.ilog2() as usize - 1) * state.n / 2 + (top - k) / 2 + k + 1;
            let caption = words.rich(&say!(
                "caption-butterfly",
                number,
                count = state.n / 2 * state.n.ilog2() as usize
            ));
            (Figure::new("network", network(state, Some((size, top)), words)), circle(size, hands, caption))
        }
        Event::Pointwise { k, .. } => {
            let columns = [("û_k", &state.u_hat[..]), ("v̂_k", state.output()), ("ŵ_k", &state.products)];
            let table = Network { signs: vec!['×', '='], ..table(columns, k, state.n) };
            (
                Figure::new("products", table),
                circle(state.n, vec![(k as i64, power(k))], words.phrase("caption-point")),
            )
        }
        Event::Round { k, x, z } => {
            let reals = |values: &mut dyn Iterator<Item = f64>| values.map(Complex::from).collect::<Vec<_>>();
            let (before, after) =
                (reals(&mut state.x.iter().copied()), reals(&mut state.z.iter().map(|&z| z as f64)));
            let columns = [("n·x_k", state.output()), ("x_k", &before), ("z_k", &after)];
            let line = NumberLine {
                ticks: z as i64 - 1..=z as i64 + 1,
                band: Some((z as f64 - 0.5, z as f64 + 0.5)),
                path: vec![x],
                name: "x_k",
                flags: Vec::new(),
                caption: words
                    .rich(&say!("caption-error", error = Role::Plain.of(write::rough((x - z as f64).abs())))),
                fresh: false,
            };
            let table = Network { signs: vec!['→', '→'], ..table(columns, k, state.n) };
            (Figure::new("rounding", table), Figure::titled("line", words.phrase("title-round"), line))
        }
    };
    main.beside(MAIN_SHARE, aside)
}

fn padded(lesson: &FftMultiply, state: &State) -> Columns {
    let zero = Cell { look: Look::Lit, ..Cell::new(0, Role::Muted) };
    let rows = [("u", &lesson.u), ("v", &lesson.v)].map(|(name, digits)| {
        let polynomial = if state.n == 0 && digits.len() <= 5 {
            Math::polynomial(digits.iter(), "x").into()
        } else {
            Rich::default()
        };
        Row::variable(name, digits).padded(state.n, zero.clone()).noted(polynomial)
    });
    Columns { numbered: true, ..Columns::new(lesson.base, 1, lesson.u.len().min(state.n), rows.into()) }
}

/// The butterflies around the current one, given by the size of its block and its top place.
fn network(state: &State, current: Option<(usize, usize)>, words: &Words) -> Network {
    let (size, top) = current.unwrap_or((1, 0));
    let (stage, shown) = (size.ilog2() as usize, STAGES.min(state.n.ilog2() as usize));
    let first = stage.saturating_sub(shown);
    // These places differ only in the bits that the stages on show act on, so they form a network.
    let places: Vec<usize> =
        (0..1 << shown).map(|row| top & !(((1 << shown) - 1) << first) | row << first).collect();
    let (letter, role) = match state.transform {
        Transform::Inverse => ("ŵ_#", Role::Result),
        Transform::OfV => ("v_#", Role::V),
        _ => ("u_#", Role::U),
    };
    let label = |&place: &usize| match first {
        0 => filled(letter, &[role.of(bit_reversed(place, state.n))]).into(),
        _ => Rich::sum(Role::Muted.of(place)),
    };
    let in_butterfly = |place: usize| current.is_some() && place & !(size / 2) == top;
    let is_done = |at: usize, place: usize| {
        at < stage || at == stage && (current.is_none() || place & !(size / 2) <= top)
    };
    let node = |at: usize, place: usize| {
        let (look, names) = match stage.checked_sub(at) {
            Some(0) if in_butterfly(place) => (Look::Current, ["x", "y"]),
            Some(1) if in_butterfly(place) => (Look::Lit, ["x′", "y′"]),
            _ => (Look::Plain, [""; 2]),
        };
        let spot = (look != Look::Plain).then(|| Spot::whole(names[usize::from(place != top)]));
        Node {
            value: is_done(at, place).then(|| state.stages[at][place]),
            role: if at == 0 { role } else { Role::Plain },
            look,
            spot,
        }
    };
    let mut network =
        Network { labels: places.iter().map(label).collect(), focus: stage - first, ..Network::default() };
    for (column, at) in (first..=first + shown).enumerate() {
        let heading = words.rich(&say!("heading-size", size = 1usize << at));
        network.columns.push((heading, places.iter().map(|&place| node(at, place)).collect()));
        for (row, &place) in places.iter().enumerate().filter(|_| column > 0) {
            let look = match is_done(at, place) {
                true if at == stage && in_butterfly(place) => Look::Current,
                true => Look::Plain,
                false => Look::Faint,
            };
            network.wires.extend([row, row ^ 1 << (column - 1)].map(|from| Wire {
                column,
                rows: (from, row),
                look,
            }));
        }
    }
    network
}

/// The rows around row k, whose last entry is the newest.
fn table(columns: [(&'static str, &[Complex]); 3], k: usize, n: usize) -> Network {
    let rows = k / ROWS * ROWS..n.min(k / ROWS * ROWS + ROWS);
    let column = |(index, (name, values)): (usize, &(&'static str, &[Complex]))| {
        let node = |row: usize| Node {
            value: values.get(row).copied(),
            role: formula(name).role(),
            look: if row != k {
                Look::Plain
            } else if index == 2 {
                Look::Current
            } else {
                Look::Lit
            },
            spot: (row == k).then(|| Spot::whole(name)),
        };
        (formula(name).into(), rows.clone().map(node).collect())
    };
    let labels = rows.clone().map(|row| Rich::sum(Role::Muted.of(row))).collect();
    Network {
        labels,
        columns: columns.iter().enumerate().map(column).collect(),
        focus: 2,
        ..Network::default()
    }
}

fn carrying(lesson: &FftMultiply, now: &Moment<FftMultiply>) -> Columns {
    let (state, width) = (now.state, lesson.u.len() + lesson.v.len());
    let named =
        |name: &'static str, cells: Vec<Cell>| Row::new(name, cells).named(name).labelled(formula(name));
    let mut c = Row::carries(&state.carries[..state.carries.len().min(width.saturating_sub(1))]);
    let z = named("z", state.z.iter().map(|&z| Cell::new(z, Role::Plain)).collect());
    let mut columns = Columns {
        numbered: true,
        caption: Some(Rich::default()),
        ..Columns::new(lesson.base, width, width, Vec::new())
    };
    let w = if let Event::Carry { k, digit, carry } = *now.event {
        let before = k.checked_sub(1).map_or(0, |below| state.carries[below]);
        let sum = [Role::Plain.of(state.z.get(k).unwrap_or(&0)), Role::Active.of(before)];
        let split = [Role::Active.of(carry), Role::Plain.of(lesson.base.get()), Role::Result.of(digit)];
        (columns.focus, columns.banded) = (k, true);
        columns.caption = Some(Rich::sum(filled("# + # = #·# + #", &[&sum[..], &split].concat())));
        columns.links.extend((carry > 0).then(|| Link::Hop(("c".into(), k))));
        c = c.with([k], |_, cell| cell.arrive("c", k));
        Row::variable("w", &state.w).padded(width, Cell::WAITING).with([k], |_, cell| cell.arrive("z", k))
    } else {
        Row::variable("w", state.w.trimmed()).all(Look::Finished)
    };
    columns.rows = match state.z.is_empty() {
        true => vec![Row::variable("u", &lesson.u), Row::variable("v", &lesson.v), w.ruled(0..width.max(1))],
        false => vec![c, z, w.ruled(0..width)],
    };
    columns
}
