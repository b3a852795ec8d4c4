//! Brings LaTeX down to plain signs, and to `\frac`, `\binom` and `\overline` with their braces.

use super::{Limit, Misread, Read};

const MAX_COMMANDS: usize = 1 << 16;

/// What some commands stand for. Those of size and typeface stand for nothing.
const COMMANDS: [(&str, &str); 21] = [
    ("", "! left right big bigl bigr bigg biggl biggr displaystyle textstyle allowbreak"),
    ("", "mathrm mathbf mathit mathtt mathsf text texttt textbf operatorname num boxed"),
    (" ", ", ; : quad qquad thinspace"),
    ("$", "( ) [ ]"),
    ("(", "{ langle"),
    (")", "} rangle"),
    ("[", "lbrack"),
    ("]", "rbrack"),
    (";", "\\"),
    ("_", "_"),
    ("*", "cdot ast"),
    ("×", "times"),
    ("÷", "div"),
    ("<<", "ll"),
    ("√", "sqrt"),
    ("t", "top"),
    ("≈", "approx"),
    ("…", "dots ldots cdots"),
    (r"\frac", "frac dfrac tfrac cfrac nicefrac"),
    (r"\binom", "binom dbinom tbinom"),
    (r"\overline", "overline bar dot"),
];

const GREEK: &str = "αalpha βbeta θtheta λlambda μmu ξxi σsigma τtau φphi ωomega ζzeta";

pub fn plain(text: &str) -> Read<String> {
    let mut plain = String::with_capacity(text.len());
    let (mut rest, mut left) = (text, MAX_COMMANDS);
    while let Some((before, command)) = rest.split_once('\\') {
        left = left.checked_sub(1).ok_or(Limit::Operations)?;
        plain += before;
        let letters = command.bytes().take_while(u8::is_ascii_alphabetic).count();
        let (name, after) = command.split_at(command.ceil_char_boundary(letters.max(1)));
        // TeX takes the space after a word for the end of the word.
        rest = if letters > 0 { after.trim_start() } else { after };
        let meaning = match name {
            " " | "\n" => " ",
            // A matrix of one row or one column is a list.
            "begin" | "end"
                if let Some((_, after)) = rest.split_once('}').filter(|(it, _)| it.ends_with("matrix")) =>
            {
                rest = after;
                if name == "begin" { "[" } else { "]" }
            }
            _ => meaning(name).ok_or_else(|| Misread::Unexpected(format!("\\{name}")))?,
        };
        plain += meaning;
        let arguments = match meaning {
            r"\frac" | r"\binom" => 2,
            r"\overline" => 1,
            _ => 0,
        };
        rest = braced(rest, arguments, &mut plain);
    }
    plain += rest;
    if plain.contains('&') && text.contains(r"\\") {
        return Err(Misread::Unexpected(r"\\".into()));
    }
    Ok(plain.replace('&', ";").replace('~', " "))
}

fn meaning(name: &str) -> Option<&'static str> {
    let sign = COMMANDS.iter().find(|(_, names)| names.split(' ').any(|known| known == name));
    sign.map(|(sign, _)| *sign).or_else(|| GREEK.split(' ').find(|it| it[2..] == *name).map(|it| &it[..2]))
}

/// Puts braces round the arguments that are a single character, as in `\frac12`. Gives what follows them.
fn braced<'a>(mut rest: &'a str, arguments: usize, plain: &mut String) -> &'a str {
    for _ in 0..arguments {
        let next = rest.trim_start();
        let group = next.strip_prefix('{').and_then(|inner| {
            let (argument, after) = inner.split_at(inner.find(['{', '}', '\\'])?);
            Some((argument, after.strip_prefix('}')?))
        });
        let single = next.split_at_checked(1).filter(|(c, _)| c.as_bytes()[0].is_ascii_alphanumeric());
        let Some((argument, after)) = group.or(single) else { break };
        *plain += &format!("{{{argument}}}");
        rest = after;
    }
    rest
}
