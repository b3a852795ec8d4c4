//! Titles and captions. They are text, in which only a formula has a meaning.

use crate::text::{Rich, Span, Words, formula};

/// A longer formula stays text. This bounds the depth of its brackets too.
const MAX_FORMULA: usize = 200;
/// How a formula opens and closes, and whether it is LaTeX.
const FENCES: [(&str, &str, bool); 3] = [("`", "`", false), (r"\(", r"\)", true), ("$", "$", true)];
/// Commands of LaTeX, each with its sign.
const COMMANDS: &str = "cdot · times × div ÷ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt < gt > approx ≈ equiv ≡ pm ± to → gets ← \
    Rightarrow ⇒ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ sum ∑ dots … ldots … cdots ⋯ ell ℓ alpha α beta β delta δ Delta Δ \
    epsilon ε varepsilon ε mu μ pi π psi ψ rho ρ sigma σ omega ω Theta Θ bmod mod mod mod lg lg log log min min max max gcd gcd deg deg";

#[derive(Clone, Debug, PartialEq)]
pub enum Label {
    Own(String),
    /// The id of a message, so that a shipped sequence is in the viewer's language.
    Ours(String),
}

impl Default for Label {
    fn default() -> Self {
        Self::Own(String::new())
    }
}

impl Label {
    /// As its author would type it.
    pub fn source(&self, words: &Words) -> String {
        let typed = |span: &Span| match span {
            Span::Text(text) | Span::Keyword(text) => text.clone(),
            Span::Value(math) | Span::Formula(math) => format!("`{math}`"),
        };
        match self {
            Self::Own(text) => text.clone(),
            Self::Ours(id) => words.phrase(id.clone()).0.iter().map(typed).collect(),
        }
    }

    /// On one line, and without the characters that XML may not hold.
    pub fn text(&self, words: &Words) -> String {
        let source =
            self.source(words).replace(|c: char| c.is_control() || "\u{fffe}\u{ffff}".contains(c), " ");
        source.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    }

    pub fn rich(&self, words: &Words) -> Rich {
        if let Self::Ours(id) = self {
            return words.phrase(id.clone());
        }
        let (text, mut spans) = (self.text(words), Vec::new());
        let mut rest = text.as_str();
        while let Some(first) = rest.chars().next() {
            let (source, after) = leading_formula(rest).unzip();
            match (source, spans.last_mut()) {
                (Some(source), _) => spans.push(Span::Formula(formula(&source))),
                (None, Some(Span::Text(text))) => text.push(first),
                (None, _) => spans.push(Span::Text(first.into())),
            }
            rest = after.unwrap_or(&rest[first.len_utf8()..]);
        }
        Rich(spans)
    }
}

/// The formula that `text` begins with, in our notation, and what follows it.
fn leading_formula(text: &str) -> Option<(String, &str)> {
    FENCES.into_iter().find_map(|(open, close, is_latex)| {
        let (inner, after) = text.strip_prefix(open)?.split_once(close)?;
        // "$5 and $6" are prices.
        let is_money =
            open == "$" && (inner.trim() != inner || after.starts_with(|c: char| c.is_ascii_digit()));
        if is_money || inner.trim().is_empty() || inner.len() > MAX_FORMULA {
            return None;
        }
        let source = if is_latex { from_latex(&mut &*inner)? } else { inner.to_owned() };
        let signs = [("<=", "≤"), (">=", "≥"), ("!=", "≠"), ("-", "−"), ("*", "·"), ("'", "′")];
        Some((signs.into_iter().fold(source, |source, (typed, sign)| source.replace(typed, sign)), after))
    })
}

/// Reads up to a closing brace or the end. `None` if it has a command that we do not know.
fn from_latex(rest: &mut &str) -> Option<String> {
    let mut written = String::new();
    while !rest.is_empty() && !rest.starts_with('}') {
        written += &latex_atom(rest)?;
    }
    *rest = rest.strip_prefix('}').unwrap_or(rest);
    Some(written)
}

fn latex_atom(rest: &mut &str) -> Option<String> {
    *rest = rest.trim_start();
    let Some(first) = rest.chars().next() else { return Some(String::new()) };
    *rest = &rest[first.len_utf8()..];
    let bracketed = |atom: String| {
        if atom.trim().chars().all(char::is_alphanumeric) { atom } else { format!("({atom})") }
    };
    Some(match first {
        '{' => from_latex(rest)?,
        '^' | '_' => format!("{first}({})", latex_atom(rest)?.trim()),
        '\\' => {
            let (name, after) =
                rest.split_at(rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len()));
            *rest = after;
            match name {
                "" => after
                    .strip_prefix([',', ';', ' ', '!'])
                    .map(|after| *rest = after)
                    .map(|()| " ".to_owned())?,
                "left" | "right" => String::new(),
                "hat" => format!("{}\u{302}", latex_atom(rest)?.trim()),
                "frac" => format!("{}/{}", bracketed(latex_atom(rest)?), bracketed(latex_atom(rest)?)),
                "sqrt" => format!("√{}", bracketed(latex_atom(rest)?)),
                _ => {
                    let mut table = COMMANDS.split_whitespace();
                    let (_, sign) = std::iter::from_fn(|| table.next().zip(table.next()))
                        .find(|(known, _)| *known == name)?;
                    format!(" {sign} ")
                }
            }
        }
        // Letters side by side are a product, and not a word.
        _ if first.is_alphabetic() => format!(" {first}"),
        _ => first.to_string(),
    })
}
