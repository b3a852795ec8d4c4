//! A worked solution for pdflatex, with no package that a basic installation lacks. Ukrainian needs its Cyrillic fonts.

use super::Solution;
use crate::text::{Language, Math, Rich, Span, say};

const CLASS: &str = "\\documentclass[a4paper,11pt]{article}\n";
const PREAMBLE: &str = r"\usepackage[margin=22mm]{geometry}
\usepackage{amsmath,amssymb}
\setlength{\parindent}{0pt}
";
const OF_SOLUTIONS: &str = r"\newcommand{\claim}[4]{\par\nopagebreak\smallskip{\raggedright\leftskip=1em{\small #1 (#2)}\par\nopagebreak
  \leftskip=2em $#3$\par\nopagebreak $#4$\par}}
\newcommand{\proofline}[3]{\par\smallskip{\raggedright\leftskip=1em $#1$\quad{\small #2}\par\nopagebreak
  \leftskip=2em #3\par}}
";

/// Signs that pdflatex knows only by a command.
const COMMANDS: &str = r"− - · \cdot × \times ÷ \div ≈ \approx ≠ \ne ≤ \le ≥ \ge ≲ \lesssim ← \gets → \to ⇒ \Rightarrow ± \pm
    ∑ \sum … \ldots ⋯ \cdots ⌊ \lfloor ⌋ \rfloor ⌈ \lceil ⌉ \rceil ℓ \ell α \alpha β \beta μ \mu ρ \rho ω \omega ε \varepsilon π \pi ψ \psi λ \lambda ι \iota κ \kappa ⋆ \star σ \sigma φ \varphi δ \delta Δ \Delta Θ \Theta
    ′ ' ² ^2 ³ ^3 ½ \frac12 ≡ \equiv ∼ \sim ⊕ \oplus ∧ \land ∨ \lor ¬ \lnot √ \surd < < > >";

fn command(sign: char) -> Option<&'static str> {
    let mut table = COMMANDS.split_whitespace();
    std::iter::from_fn(|| table.next().zip(table.next()))
        .find(|(known, _)| known.starts_with(sign))
        .map(|(_, command)| command)
}

fn is_cyrillic(c: char) -> bool {
    matches!(c, 'Ё'..='Ќ' | 'Ў'..='я' | 'ё'..='ќ' | 'ў' | 'џ' | 'Ґ' | 'ґ' | '№')
}

/// Whether pdflatex has it in either font encoding.
fn is_printable(c: char) -> bool {
    let is_accented = matches!(c, 'À'..='ž') && c.is_alphabetic() && !"ÐÞðþĄąĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(c);
    c.is_ascii() || is_accented || is_cyrillic(c) || "°£€©„“”‘’«»–—\u{a0}".contains(c)
}

pub(super) fn text(text: &str) -> String {
    let escaped = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '§' => r"\(\mathsection\)".to_owned(),
        '^' | '~' => format!("\\{c}{{}}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '|' => r"\(|\)".to_owned(),
        '"' => "''".to_owned(),
        '\u{2003}' => r"\quad{}".to_owned(),
        // These exist in T1 alone.
        'Đ' | 'đ' => format!(r"{{\fontencoding{{T1}}\selectfont {c}}}"),
        _ if let Some(command) = command(c) => format!(r"\({command}\)"),
        _ if is_printable(c) => c.to_string(),
        _ => format!("[U+{:04X}]", c as u32),
    };
    text.chars().map(escaped).collect()
}

fn signs(signs: &str) -> String {
    let escaped = |c: char| match command(c) {
        Some(command) if command.contains('\\') => format!("{command} "),
        Some(command) => command.to_owned(),
        None if c.is_whitespace() => r"\;".to_owned(),
        // A caption's formula may hold anything.
        None if !c.is_ascii() || "#$%&_{}^~\\".contains(c) => format!(r"\text{{{}}}", text(&c.to_string())),
        None => c.to_string(),
    };
    signs.chars().map(escaped).collect()
}

pub(super) fn math(formula: &Math) -> String {
    let row = |items: &[Math]| items.iter().map(math).collect::<String>();
    match formula {
        Math::Letter(text) => signs(text),
        // A bare comma would take the space of punctuation.
        Math::Number(text) => signs(text).replace(',', "{,}"),
        Math::Hat(letter) => format!(r"\hat{{{}}}", signs(letter)),
        Math::Word(word) if word == "mod" => r"\bmod ".to_owned(),
        Math::Word(word) => format!(r"\operatorname{{{}}}", signs(word)),
        Math::Operator(sign @ (',' | ';')) => format!(r"{sign}\allowbreak\ "),
        Math::Operator(sign) => signs(&sign.to_string()),
        Math::Row(items) => row(items),
        Math::Fenced(open, items, close) => {
            signs(&open.to_string()) + &row(items) + &signs(&close.to_string())
        }
        Math::Sub(base, index) => format!("{{{}}}_{{{}}}", math(base), math(index)),
        Math::Sup(base, exponent) => format!("{{{}}}^{{{}}}", math(base), math(exponent)),
        Math::Marked { inner, .. } => math(inner),
    }
}

pub(super) fn prose(rich: &Rich) -> String {
    let span = |span: &Span| match span {
        Span::Text(words) => text(words),
        Span::Keyword(words) => format!(r"\textbf{{{}}}", text(words)),
        Span::Value(formula) | Span::Formula(formula) => format!(r"\({}\)", math(formula)),
    };
    rich.0.iter().map(span).collect()
}

pub fn latex(solution: &Solution) -> String {
    let words = solution.words;
    let heading = |id| format!(r"\subsection*{{{}}}", prose(&words.phrase(id)));
    let mut lines = vec![
        format!(r"\section*{{{}}}", prose(&words.phrase("title"))),
        text(&solution.given()),
        heading("heading-code"),
    ];
    lines.push(r"\begin{enumerate}\setlength{\itemsep}{0pt}".to_owned());
    lines.extend(
        solution
            .code()
            .map(|(indent, line)| format!(r"\item\relax {}{}", r"\quad ".repeat(indent), prose(&line))),
    );
    lines.extend([r"\end{enumerate}".to_owned(), heading("heading-symbols")]);
    lines.extend(solution.symbols().iter().map(|line| format!(r"{{\small {}\par}}", prose(line))));
    lines.push(heading("heading-proof"));
    for paragraph in solution.proof() {
        lines.push(format!(r"\par\medskip {}", prose(&paragraph.text)));
        for (symbols, reason, values) in &paragraph.lines {
            let values = values.as_ref().map_or(String::new(), |(values, verdict)| {
                let verdict =
                    verdict.as_ref().map_or(String::new(), |verdict| format!(" ({})", text(verdict)));
                format!(r"\({}\){verdict}", math(values))
            });
            lines.push(format!(r"  \proofline{{{}}}{{{}}}{{{values}}}", math(symbols), prose(reason)));
        }
    }
    lines.extend([heading("heading-steps"), r"\begin{description}".to_owned()]);
    for (step, narration, explanation) in solution.steps() {
        lines.push(format!(
            r"\item[{}] {}",
            prose(&words.rich(&say!("step-number", step))),
            prose(&narration)
        ));
        for claim in &explanation.claims {
            let scope = &explanation.scope;
            let verdict = prose(&words.phrase(if claim.holds(scope) { "holds" } else { "fails" }));
            let [title, source] =
                [words.phrase(format!("claim-{}", claim.id)), words.rich(&claim.source.citation())]
                    .map(|rich| prose(&rich));
            lines.push(format!(
                r"  \claim{{{title}, {source}}}{{{verdict}}}{{{}}}{{{}}}",
                math(&words.language().math(claim.symbols(scope))),
                math(&words.language().math(claim.values(scope)))
            ));
        }
    }
    lines.push(r"\end{description}".to_owned());
    lines.extend(solution.closing().iter().map(|note| format!(r"\medskip{{\small {}\par}}", prose(note))));
    document(words.language(), OF_SOLUTIONS, &lines.join("\n"))
}

/// Its font encodings go by its language, and by the letters that a title or a caption has brought.
pub(super) fn document(language: Language, commands: &str, body: &str) -> String {
    let letters = if language == Language::Ukrainian || body.contains(is_cyrillic) {
        "\\usepackage[T1,T2A]{fontenc}\n"
    } else if language != Language::English
        || body.contains(|c: char| !c.is_ascii() && !"čćšžö“”’–".contains(c))
    {
        "\\usepackage[T1]{fontenc}\n"
    } else {
        ""
    };
    format!(
        "{CLASS}{letters}{PREAMBLE}{commands}\\begin{{document}}\n\\raggedright\n{body}\n\\end{{document}}\n"
    )
}
