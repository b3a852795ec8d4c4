//! Folds the many ways to type a character into the one that the tokenizer knows.

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎";
const ON_THE_LINE: &[u8] = b"0123456789+-()";

const VULGAR: &str = "½12 ⅓13 ⅔23 ¼14 ¾34 ⅕15 ⅖25 ⅗35 ⅘45 ⅙16 ⅚56 ⅐17 ⅛18 ⅜38 ⅝58 ⅞78 ⅑19 ⅒110";

/// The zero of each script in Unicode 14. Its other digits follow it.
const ZEROS: [u32; 64] = [
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50, 0xed0,
    0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50,
    0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0x104a0, 0x10d30, 0x11066, 0x110f0, 0x11136,
    0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650, 0x116c0, 0x11730, 0x118e0, 0x11950, 0x11c50, 0x11d50,
    0x11da0, 0x16a60, 0x16ac0, 0x16b50, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0,
    0x1e950, 0x1fbf0,
];

/// In lower case, with `^(…)` and `_{…}` for scripts, and LaTeX for `½` and for a bar over a digit.
/// White space is a space, a tab or a line break.
pub fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    loop {
        let (printable, other) = rest.split_at(rest.bytes().take_while(|c| matches!(c, b' '..=b'~')).count());
        plain += printable;
        let Some(c) = other.chars().next() else { break };
        rest = scripts(other, &mut plain).unwrap_or_else(|| {
            let after = &other[c.len_utf8()..];
            let is_thousand = || {
                plain.ends_with(|c: char| c.is_ascii_digit())
                    && after.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
            };
            // Spreadsheets group with these spaces, and part nothing by them.
            push(
                if matches!(c, '\u{a0}' | '\u{2009}' | '\u{202f}') && is_thousand() { '\'' } else { c },
                &mut plain,
            );
            after
        });
    }
    plain.make_ascii_lowercase();
    plain
}

/// The characters of this alphabet that `text` begins with, set on the line, and what follows them.
fn script<'a>(text: &'a str, alphabet: &str) -> (String, &'a str) {
    let place = |c| alphabet.chars().position(|known| known == c);
    let (run, rest) = text.split_at(text.find(|c| place(c).is_none()).unwrap_or(text.len()));
    (run.chars().filter_map(place).map(|at| char::from(ON_THE_LINE[at])).collect(), rest)
}

/// Folds an exponent, a subscript or `³⁄₄` at the start of `text`, and gives what follows it.
fn scripts<'a>(text: &'a str, plain: &mut String) -> Option<&'a str> {
    if text.starts_with(|c| !matches!(c, '²' | '³' | '¹' | '⁰'..='₎')) {
        return None;
    }
    let (raised, after) = script(text, RAISED);
    let below = if raised.is_empty() { Some(text) } else { after.strip_prefix(['⁄', '/']) };
    let (lowered, rest) = script(below.unwrap_or(""), LOWERED);
    let (folded, rest) = match (raised.is_empty(), lowered.is_empty()) {
        (true, true) => return None,
        (false, true) => (format!("^({raised})"), after),
        (true, false) => (format!("_{{{lowered}}}"), rest),
        (false, false) => (format!(r"\frac{{{raised}}}{{{lowered}}}"), rest),
    };
    *plain += &folded;
    Some(rest)
}

fn push(c: char, plain: &mut String) {
    match c {
        // Soft hyphen, zero-width and direction marks, variation selectors, byte-order mark.
        '\u{ad}'
        | '\u{61c}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2061}'
        | '\u{2065}'..='\u{2069}'
        | '\u{fe00}'..='\u{fe0f}'
        | '\u{feff}' => {}
        // A bar or a dot above.
        '\u{304}' | '\u{305}' | '\u{307}' if let Some(digit) = plain.pop() => {
            *plain += &format!(r"\overline{{{digit}}}");
        }
        '¼'..='¾' | '⅐'..='⅞' if let Some(parts) = VULGAR.split(' ').find_map(|it| it.strip_prefix(c)) =>
        {
            *plain += &format!(r"\frac{{{}}}{{{}}}", &parts[..1], &parts[1..]);
        }
        _ => plain.push(fold(c)),
    }
}

fn fold(c: char) -> char {
    let from = |first: char, offset: u32| char::from(first as u8 + offset as u8);
    match c {
        '\t' => c,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        // MathML writes U+2064 in a mixed number, U+2062 in a product and U+2063 in a list.
        _ if c.is_whitespace() || c == '\u{2064}' => ' ',
        '·' | '⋅' | '∙' | '•' | '∗' | '\u{2062}' => '*',
        '،' | '、' | '\u{2063}' => ',',
        '！'..='～' => from('!', c as u32 - '！' as u32),
        '−' | '‐'..='―' | '﹣' | '﹘' | '➖' | '˗' => '-',
        '﹢' | '➕' => '+',
        '✕' | '✖' | '⨯' => '×',
        '⁄' | '∕' => '/',
        '∶' | '➗' => '÷',
        '٫' | '。' => '.',
        '’' | '‘' | 'ʼ' | '٬' => '\'',
        '“' | '”' | '„' | '«' | '»' => '"',
        '⋯' => '…',
        'ˆ' => '^',
        '⟨' => '(',
        '⟩' => ')',
        '𝐀'..='𝚣' => from('a', (c as u32 - '𝐀' as u32) % 26),
        'ℎ' => 'h',
        'ⅈ' => 'i',
        _ if let Some(zero) = ZEROS.iter().find(|&&zero| (zero..zero + 10).contains(&(c as u32))) => {
            from('0', c as u32 - zero)
        }
        // Cyrillic letters that look Latin.
        _ if let Some(at) = "аесхіјАЕСХІЈ".chars().position(|known| known == c) => {
            b"aecxij"[at % 6].into()
        }
        _ => c,
    }
}
