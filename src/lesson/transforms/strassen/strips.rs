//! The method on strips of bits: cut, slid round the ring, packed, and laid over each other.

use crate::figure::{Lane, Strip, Strips};
use crate::lesson::prelude::*;
use crate::text::Spot;
use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// More blocks than this would be slivers, and more lanes too small to read.
const MOST_BLOCKS: usize = 64;
const MOST_LANES: usize = 8;

fn strip(value: UBig, start: usize, length: usize, role: Role) -> Strip {
    Strip {
        start: start as f64,
        length,
        value,
        entry: Entry::default().looking(Look::Tinted).coloured(role),
        from: None,
    }
}

fn noted(lane: Lane, note: Rich) -> Lane {
    Lane { note: Entry::new(note), ..lane }
}

/// Each operand, and under it its blocks, which move apart.
pub fn cut(page: &Board) -> Strips {
    let (n, l, b) = (page.at("n"), page.at("l"), page.at("b"));
    let gap = l as f64 / 4.0;
    let margin = gap * (b - 1) as f64 / 2.0;
    let lanes = |(name, list): (&str, &str)| {
        let role = formula(name).role();
        let whole = Strip { start: margin, ..strip(page.magnitude(name), 0, n, role) };
        let block = |j: usize| {
            let (source, place) = (format!("{list}_{j}"), (j * l) as f64);
            let mut block = strip(page.magnitude(&source), 0, l, role);
            (block.start, block.from) = (place + j as f64 * gap, Some((1, margin + place)));
            (block.entry.text, block.entry.fresh) = (page.equation(&source), true);
            block
        };
        [
            noted(Lane::new(formula(name), [whole]), page.show(name)),
            Lane::new(formula(list), (0..b).map(block)),
        ]
    };
    let lanes = [("u′", "U"), ("v′", "V")].into_iter().flat_map(lanes).collect();
    Strips { places: n as f64 + 2.0 * margin, lanes, edge: None }
}

/// A strip that slides up from place 0, in a ring of `width` bits. What passes the edge comes round into a
/// lane of its own, with the other sign. The strip shows the bits of its number's magnitude.
fn slid(label: &str, is_negative: bool, mut whole: Strip, width: usize, lanes: &mut Vec<Lane>) {
    let start = whole.start as usize;
    let (fitting, from) = (width.saturating_sub(start).min(whole.length), whole.from);
    let beyond = &whole.value >> fitting;
    let sign = |is_negative| if is_negative { "−" } else { "+" };
    let mut strips = Vec::new();
    let mut wrapped = None;
    if fitting < whole.length {
        let part = Strip {
            value: beyond.clone(),
            start: width as f64,
            length: whole.length - fitting,
            ..whole.clone()
        };
        let from = from.map(|(up, place)| (up, place + fitting as f64));
        strips.push(Strip { from, entry: part.entry.clone().looking(Look::Faint), ..part.clone() });
        let entry =
            part.entry.clone().coloured(if is_negative { Role::Result } else { Role::Active }).staged(1);
        wrapped = Some(Strip { start: 0.0, from: from.map(|_| (0, width as f64)), entry, ..part });
    }
    whole.length = fitting;
    strips.push(whole);
    lanes.push(Lane::new(formula(label), strips));
    if let Some(wrapped) = wrapped.filter(|_| beyond != UBig::ZERO) {
        let value = Rich::sum(wrapped.entry.role.of(format!("{}{beyond}", sign(!is_negative))));
        let note = Entry { fresh: wrapped.entry.fresh, ..Entry::new(value).staged(2) };
        lanes.push(Lane { note, ..Lane::new(Rich::default(), [wrapped]) });
    }
}

/// The edge of a ring of so many bits.
fn edge(width: usize) -> Option<(f64, Rich)> {
    Some((width as f64, filled("2^# ≡ −1", &[Role::Active.of(width)]).into()))
}

/// The lanes of `source` times 2 to the power `shift` modulo m, and a last one for the `result`.
fn shifted(page: &Board, source: &str, length: usize, shift: usize, result: Entry, lanes: &mut Vec<Lane>) {
    let whole = strip(page.magnitude(source), shift, length, Role::U);
    reduced(&format!("{source}·2^{shift}"), whole, page.at("2·l"), result, lanes);
}

/// The lanes of a strip in a ring of `width` bits, and a last one for the `result`.
fn reduced(label: &str, mut whole: Strip, width: usize, result: Entry, lanes: &mut Vec<Lane>) {
    let kept = (&whole.value << whole.start as usize) % (UBig::ONE << width);
    let (kept, first) = (Rich::sum(whole.entry.role.of(kept)), lanes.len());
    (whole.from, whole.entry.fresh) = (Some((0, 0.0)), true);
    slid(label, false, whole, width, lanes);
    conclude(lanes, first, kept, result);
}

/// Notes the `result` of the lanes from `first` on. If a part came round, the first notes what it `kept`.
fn conclude(lanes: &mut Vec<Lane>, first: usize, kept: Rich, result: Entry) {
    if lanes.len() > first + 1 {
        lanes[first].note = Entry { fresh: true, ..Entry::new(kept).staged(1) };
        lanes.push(Lane::default());
    }
    let last = lanes.len() - 1;
    lanes[last].note = Entry { fresh: true, ..result.staged(2) };
}

/// A lane for the blocks that are left out between the first two and the last two.
fn gap_before(j: usize, b: usize) -> Option<Lane> {
    (b > 4 && j == b - 2).then(|| Lane { is_ruled: true, ..Lane::new(formula("⋮"), []) })
}

/// The first and the last blocks of u, each on its way to its weight.
pub fn weights(page: &Board) -> Strips {
    let (l, b, g, mut lanes) = (page.at("l"), page.at("b"), page.at("g"), Vec::new());
    for j in [0, 1, b - 2, b - 1] {
        lanes.extend(gap_before(j, b));
        let (first, result) = (lanes.len(), Entry::new(page.equation(&format!("U′_{j}"))));
        shifted(page, &format!("U_{j}"), l, g * j, result, &mut lanes);
        lanes[first].is_ruled = j > 0;
    }
    Strips { places: (3 * l - g) as f64, lanes, edge: edge(2 * l) }
}

/// The product of a butterfly.
pub fn twiddle(page: &Board) -> Strips {
    let (width, shift, value) = (page.at("2·l"), page.at("2·g·k·s"), page.magnitude("y′"));
    // The residue −1 has a bit more than the others.
    let length = width.max(value.bit_len());
    let note = Entry { spot: Some(Spot::whole("y′")), ..Entry::new(page.show("y′")) };
    let mut lanes = vec![Lane { note, ..Lane::new(formula("y′"), [strip(value, 0, length, Role::U)]) }];
    let product = Rich::from(formula("z·y′ ≡")).then(page.show("=z·y′ mod m"));
    shifted(page, "y′", length, shift, Entry::new(product), &mut lanes);
    Strips { places: (length + shift.max(width / 2)) as f64, lanes, edge: edge(width) }
}

/// Two values and their product, whose upper half comes round.
pub fn pointwise(page: &Board) -> Strips {
    let (width, i) = (page.at("2·l"), page.at("i"));
    let factor = |name: &str| {
        let (value, label) = (page.magnitude(&format!("{name}_i")), formula(&format!("{name}_{i}")));
        let length = width.max(value.bit_len());
        Lane {
            note: page.place(name, i),
            ..Lane::new(label, [strip(value, 0, length, formula(name).role())])
        }
    };
    let (mut lanes, product) = (vec![factor("û"), factor("v̂")], page.magnitude("û_i·v̂_i"));
    let length = (2 * width).max(product.bit_len());
    let result = Entry::new(page.equation(&format!("ŵ_{i}")));
    reduced(&format!("û_{i}·v̂_{i}"), strip(product, 0, length, Role::Result), width, result, &mut lanes);
    lanes[2].is_ruled = true;
    Strips { places: length as f64, lanes, edge: edge(width) }
}

/// The weights come off: each strip slides down, and what falls below place 0 comes round to the top.
pub fn unweighted(page: &Board) -> Strips {
    let (width, b, g, mut lanes) = (page.at("2·l"), page.at("b"), page.at("g"), Vec::new());
    // Room for what falls off, to the right of place 0.
    let zero = g * (b - 1);
    for j in [0, 1, b - 2, b - 1] {
        lanes.extend(gap_before(j, b));
        let (value, shift, first) = (page.magnitude(&format!("t_{j}")), g * j, lanes.len());
        let (kept, fallen) = (&value >> shift, value % (UBig::ONE << shift));
        let part = |value: &UBig, start: usize, length, role, from: usize| {
            let part = strip(value.clone(), start, length, role);
            Strip { from: Some((0, from as f64)), entry: Entry { fresh: true, ..part.entry }, ..part }
        };
        let mut strips =
            vec![part(&kept, zero, (width - shift).max(kept.bit_len()), Role::Plain, zero + shift)];
        if shift > 0 {
            strips.push(part(&fallen, zero - shift, shift, Role::Plain, zero));
            strips[1].entry.look = Look::Faint;
        }
        let label = if j == 0 { "t_0".to_owned() } else { format!("t_{j}·2^(−{shift})") };
        lanes.push(Lane { is_ruled: j > 0, ..Lane::new(formula(&label), strips) });
        if fallen != UBig::ZERO {
            let mut wrapped = part(&fallen, zero + width - shift, shift, Role::Active, zero - shift);
            wrapped.entry.stage = 1;
            let worth = Rich::sum(Role::Active.of(format!("−{}", fallen << (width - shift))));
            let note = Entry { fresh: true, ..Entry::new(worth).staged(2) };
            lanes.push(Lane { note, ..Lane::new(Rich::default(), [wrapped]) });
        }
        let result = Entry::new(page.equation(&format!("y_{j}")));
        conclude(&mut lanes, first, Rich::sum(Role::Plain.of(kept)), result);
    }
    let edge = filled("2^(−1) ≡ −2^#", &[Role::Active.of(width - 1)]).into();
    Strips { places: (zero + width + 1) as f64, lanes, edge: Some((zero as f64, edge)) }
}

/// The residues modulo b with zeros between them, and their product, whose sums have room in those gaps.
pub fn packed(page: &Board) -> Strips {
    let (b, bits) = (page.at("b"), page.at("lg(b)"));
    let slots = |count: usize| (0..count.min(MOST_BLOCKS)).map(|j| (j, 3 * bits * j));
    let factor = |name: &str, list: &str| {
        let slot = |(j, start)| {
            let source = format!("{list}_{j} mod b");
            let mut residue = strip(page.magnitude(&source), start, bits, formula(list).role());
            residue.entry.text = page.show(&format!("={source}"));
            let mut gap = strip(UBig::ZERO, start + bits, 2 * bits, Role::Muted);
            gap.entry.look = Look::Faint;
            [gap, residue]
        };
        Lane::new(formula(name), slots(b).flat_map(slot))
    };
    let sum = |(j, start)| {
        let mut sum = strip(page.magnitude(&format!("S_{j}")), start, 3 * bits, Role::Result);
        sum.entry = Entry { text: page.equation(&format!("S_{j}")), fresh: true, ..sum.entry.staged(1) };
        sum
    };
    let product = Lane { is_ruled: true, ..Lane::new(formula("X·Y"), slots(2 * b - 1).map(sum)) };
    let places = (3 * bits * (2 * b - 1).min(MOST_BLOCKS)) as f64;
    Strips { places, lanes: vec![factor("X", "U"), factor("Y", "V"), product], edge: None }
}

/// Each coefficient l places above the one before, and their sum.
pub fn sum(page: &Board) -> Strips {
    let (n, l, b, mut lanes) = (page.at("n"), page.at("l"), page.at("b"), Vec::new());
    let is_new = !page.is_done;
    let shown = (0..b).filter(|&j| j < MOST_LANES / 2 || j + MOST_LANES / 2 >= b);
    let mut places = n + 1;
    for j in shown {
        if b > MOST_LANES && j == b - MOST_LANES / 2 {
            lanes.push(Lane::new(formula("⋮"), []));
        }
        let (source, first) = (format!("c_{j}"), lanes.len());
        let value = page.magnitude(&source);
        let length = value.bit_len().max(l);
        let is_negative = page.int(&format!("sgn({source})")) < 0;
        let mut term = strip(value, l * j, length, if is_negative { Role::Active } else { Role::Result });
        (term.from, term.entry.fresh) = (Some((0, 0.0)), is_new);
        let factor = if is_negative { format!("−|{source}|") } else { source.clone() };
        slid(&format!("{factor}·2^{}", l * j), is_negative, term, n, &mut lanes);
        lanes[first].note = Entry::new(page.equation(&source));
        places = places.max(l * j + length);
    }
    let value = page.magnitude("w");
    let length = n.max(value.bit_len());
    let mut product = strip(value, 0, length, Role::Result);
    product.entry = Entry { fresh: is_new, ..product.entry.staged(2) };
    let note = Entry { fresh: is_new, spot: Some(Spot::whole("w")), ..Entry::new(page.show("w")).staged(2) };
    lanes.push(Lane { is_ruled: true, note, ..Lane::new(formula("w"), [product]) });
    Strips { places: places as f64, lanes, edge: edge(n) }
}
