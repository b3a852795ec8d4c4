use super::{Element, Node, element, italic};
use crate::text::{Math, Rich, Role, Run, Span, Spot};

/// In bytes of text.
const LONG_PRODUCT: usize = 36;
const LONG_BRACKET: usize = 44;
/// So many characters fit on a line of the narrowest phone, and are kept on one.
const SHORT_SUM: usize = 24;

/// Which terms can be pointed at, and whether they can take the focus too.
#[derive(Clone, Copy, Default)]
pub struct Terms<'a> {
    /// What the figure shows.
    pub drawn: &'a [Spot],
    pub focusable: bool,
}

/// Reads the `data-spot` of a term.
pub fn spot_of(attribute: &str) -> Option<Spot> {
    let mut parts = attribute.splitn(3, ' ');
    let places = parts.next()?.parse().ok()?..parts.next()?.parse().ok()?;
    Some(Spot { name: parts.next()?.to_owned(), places })
}

/// A formula as a run of `<math>` elements, since browsers break lines only between them.
/// Statements parted by commas stay whole where they can.
pub fn formula(math: &Math, terms: Terms) -> Element {
    let statement = |items: &[Math]| {
        let items = &unfenced(items)[..];
        // A product stays whole unless its factors are long.
        let is_short = |at: usize| {
            items[at - 1..].iter().take(3).map(|item| item.to_string().len()).sum::<usize>() < LONG_PRODUCT
        };
        let ends_piece = |&at: &usize, _: &usize| {
            let is_gap = matches!(&items[at], Math::Word(word) if word == "\u{a0}");
            is_gap || Math::is_spaced(items, at) && !(items[at] == Math::Operator('·') && is_short(at))
        };
        let places: Vec<usize> = (0..items.len()).collect();
        let pieces = places.chunk_by(|at, next| !ends_piece(at, next));
        element("span").holding(
            pieces.map(|piece| element("math").holding(piece.iter().map(|&at| item(items, at, terms)))),
        )
    };
    let statements = math.items().split_inclusive(|item| matches!(item, Math::Operator(',' | ';' | '⇒')));
    element("span").with("class", "formula").holding(statements.map(statement))
}

/// The items with their long brackets opened, so that a line can break within those.
fn unfenced(items: &[Math]) -> Vec<Math> {
    let opened = |item: &Math| match item {
        Math::Fenced(open, inner, close) if item.to_string().len() > LONG_BRACKET => {
            // As an operator, the closing one would make a sign of the minus after it.
            let close = Math::Row(vec![Math::Operator(*close)]);
            [vec![Math::Operator(*open)], unfenced(inner), vec![close]].concat()
        }
        _ => vec![item.clone()],
    };
    items.iter().flat_map(opened).collect()
}

pub fn prose(text: &Rich) -> Element {
    let mut nodes = Vec::new();
    for span in &text.0 {
        let node = match span {
            Span::Text(text) => Node::Text(after_punctuation(text, nodes.last_mut()).to_owned()),
            Span::Keyword(text) => element("b").text(text).into(),
            Span::Value(math) => value(math).into(),
            Span::Formula(math) => formula(math, Terms::default()).into(),
        };
        nodes.push(node);
    }
    element("span").holding(nodes)
}

/// Moves the punctuation that `text` begins with into a formula before it, so that no line begins with a full stop.
fn after_punctuation<'a>(text: &'a str, before: Option<&mut Node>) -> &'a str {
    let rest = text.trim_start_matches(['.', ',', ';', ':', '?']);
    if let Some(Node::Element(before)) = before
        && before.attributes.contains(&("class", "formula".to_owned()))
        && let Some(Node::Element(statement)) = before.children.last_mut()
        && rest != text
    {
        statement.children.push(Node::Text(text[..text.len() - rest.len()].to_owned()));
        return rest;
    }
    text
}

/// Numbers in a sentence are set as its words are.
fn value(math: &Math) -> Element {
    let class = if math.to_string().chars().count() <= SHORT_SUM { "short" } else { "" };
    let set = |run: &Run| {
        let tag = ["span", "sub", "sup"][run.level as usize];
        let class =
            if run.role == Role::Plain { String::new() } else { format!("value {}", run.role.name()) };
        element(tag).with("class", class).text(run.text.clone())
    };
    // Marks that take no room keep a script apart when it is copied as text.
    let unseen = |mark: String| {
        (!mark.is_empty())
            .then(|| element("span").with("class", "unseen").with("aria-hidden", "true").text(mark))
    };
    let level = |runs: &[Run]| {
        let text: String = runs.iter().map(|run| run.text.as_str()).collect();
        let sign = [None, Some('_'), Some('^')][runs[0].level as usize];
        let (open, close) = sign.map(|sign| script_marks(sign, &text)).unwrap_or_default();
        unseen(open).into_iter().chain(runs.iter().map(set)).chain(unseen(close.into())).collect::<Vec<_>>()
    };
    let runs = Rich::sum(math.clone()).runs();
    element("span").with("class", class).holding(runs.chunk_by(|a, b| a.level == b.level).flat_map(level))
}

/// What stands before and after a script in plain text. `sign` is `_` or `^`.
pub fn script_marks(sign: char, script: &str) -> (String, &'static str) {
    let is_bare = script.chars().count() == 1 || script.bytes().all(|c| c.is_ascii_digit());
    if is_bare { (sign.into(), "") } else { (format!("{sign}("), ")") }
}

fn row(items: &[Math], terms: Terms) -> impl Iterator<Item = Element> {
    (0..items.len()).map(move |at| item(items, at, terms))
}

fn operator(sign: impl ToString, left: &str, right: &str) -> Element {
    element("mo").with("lspace", left).with("rspace", right).with("stretchy", "false").text(sign.to_string())
}

fn item(items: &[Math], at: usize, terms: Terms) -> Element {
    match &items[at] {
        Math::Operator('·') => operator('·', "0.1em", "0.1em"),
        sign if Math::is_spaced(items, at) => named(operator(sign, "0.22em", "0.22em"), sign),
        Math::Operator(',' | ';') => operator(&items[at], "0", "0.45em"),
        word if Math::is_applied(items, at) => named(operator(word, "0", "0.17em"), word),
        other => single(other, terms, true),
    }
}

/// With its name in the glossary, if it is a symbol.
fn named(element: Element, math: &Math) -> Element {
    match math.symbol() {
        Some(symbol) => element.with("data-symbol", symbol),
        None => element,
    }
}

/// A script is set tight, and in the colour of its base.
fn script(math: &Math, terms: Terms) -> Element {
    let tight = |item: &Math| match item {
        Math::Word(word) if word == "mod" => operator(word, "0.2em", "0.2em"),
        _ => single(item, terms, false),
    };
    element("mrow").holding(math.items().iter().map(tight))
}

fn single(math: &Math, terms: Terms, coloured: bool) -> Element {
    named(unnamed(math, terms, coloured), math)
}

fn unnamed(math: &Math, terms: Terms, coloured: bool) -> Element {
    let plain = match math {
        Math::Letter(letter) => match letter.strip_suffix('′') {
            Some(bare) => element("mrow").holding([element("mi").text(bare), operator('′', "0", "0")]),
            None => element("mi").text(letter),
        },
        // WebKit sets the accent of an `mover` far above its letter. With a mark on it, a letter is not slanted for us.
        Math::Hat(letter) => {
            element("mi").text(letter.chars().map(italic).chain(['\u{302}']).collect::<String>())
        }
        Math::Word(word) => element("mi").with("mathvariant", "normal").text(word),
        Math::Number(number) => element("mn").text(number),
        Math::Operator(sign) => operator(sign, "0", "0"),
        Math::Row(items) => element("mrow").holding(row(items, terms)),
        Math::Fenced(open, items, close) => element("mrow")
            .holding([operator(open, "0", "0")])
            .holding(row(items, terms))
            .holding([operator(close, "0", "0")]),
        // A letter is named together with its subscript.
        Math::Sub(base, index) if math.symbol().is_some() => {
            let index = if math.has_label() { unnamed(index, terms, false) } else { script(index, terms) };
            element("msub").holding([unnamed(base, terms, false), index])
        }
        Math::Sub(base, index) => element("msub").holding([single(base, terms, false), script(index, terms)]),
        Math::Sup(lower, last)
            if let Math::Sub(sum, first) = &**lower
                && **sum == Math::Operator('∑') =>
        {
            element("msubsup").holding([single(sum, terms, false), script(first, terms), script(last, terms)])
        }
        Math::Sup(base, exponent) => {
            element("msup").holding([single(base, terms, false), script(exponent, terms)])
        }
        Math::Marked { role, spot, inner } => {
            let term = element("mrow").with("class", role.name()).holding([single(inner, terms, false)]);
            let Some(spot) = spot.as_ref().filter(|spot| terms.drawn.iter().any(|drawn| drawn.meets(spot)))
            else {
                return term;
            };
            let term =
                term.with("data-spot", format!("{} {} {}", spot.places.start, spot.places.end, spot.name));
            return if terms.focusable { term.with("tabindex", "0") } else { term };
        }
    };
    if coloured && math.role() != Role::Plain { plain.with("class", math.role().name()) } else { plain }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text;

    #[test]
    fn a_formula_can_break_after_its_relations_and_sums() {
        let markup = formula(&text::formula("u_i·b + r < −1"), Terms::default()).source();
        assert_eq!(markup.matches("<math>").count(), 3);
        let digit =
            r#"<msub class="u" data-symbol="u_i"><mi>u</mi><mrow><mi data-symbol="i">i</mi></mrow></msub>"#;
        assert!(markup.contains(digit), "{markup}");
    }

    #[test]
    fn a_long_bracket_can_break_too() {
        let pieces =
            |source| formula(&text::formula(source), Terms::default()).source().matches("<math>").count();
        let long = "(1234567890123456 + 1234567890123456 + 1234567890123456) − 1";
        assert_eq!((pieces("(1 + 2 + 3) − 1"), pieces(long)), (2, 4));
    }

    #[test]
    fn a_full_stop_stays_with_its_formula() {
        let text = Rich(vec![Span::Formula(text::formula("k = 1")), Span::Text(". So".into())]);
        let markup = prose(&text).source();
        assert!(markup.ends_with("</math>.</span></span> So</span>"), "{markup}");
    }

    #[test]
    fn only_a_term_that_is_drawn_can_be_pointed_at() {
        let term =
            Math::Marked { role: Role::U, spot: Some(Spot::at("u′", 2)), inner: text::formula("7").into() };
        let spot = |drawn| {
            single(&term, Terms { drawn: &[drawn], focusable: false }, true).attributes.get(1).cloned()
        };
        assert_eq!(spot_of(&spot(Spot::whole("u′")).unwrap().1), Some(Spot::at("u′", 2)));
        assert_eq!(spot(Spot::at("u′", 3)), None);
    }
}
