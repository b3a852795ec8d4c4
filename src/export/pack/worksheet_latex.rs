//! The same worksheets and keys for pdflatex.

use super::letter;
use super::worksheet::{PITCH, answer, variants};
use crate::export::latex::{document, math, prose, text};
use crate::sequence::{Blank, Problem, Response, Sheets, Square, Tableau, Writing};
use crate::text::{Words, say};

const COMMANDS: &str = r"\usepackage{color}
\definecolor{faint}{gray}{0.65}
\newcommand{\blank}[1]{\mbox{\rule{0pt}{7mm}$#1={}$\rule[-1mm]{24mm}{0.4pt}}\hskip 1.5em plus 1em\relax}
\newcommand{\sq}[2]{\put(#1,#2){\color{faint}\framebox(1,1){}}}
\newenvironment{problem}[1]{\par\bigskip\begin{minipage}{\linewidth}\raggedright\setlength{\parskip}{1mm}\textbf{#1}\par}{\end{minipage}\par}
\pagestyle{myheadings}
";

fn squares(tableau: &Tableau) -> String {
    let height = tableau.height();
    let square = |(row, column, square): &(usize, usize, Square)| {
        let y = height - 1 - row;
        match square {
            Square::Empty => format!(r"\sq{{{column}}}{{{y}}}"),
            Square::Small => {
                format!(r"\put({column}.125,{y}.125){{\color{{faint}}\framebox(0.75,0.625){{}}}}")
            }
            Square::Text(sign) => format!(r"\put({column},{y}){{\makebox(1,1){{\large {}}}}}", text(sign)),
        }
    };
    let rule = |(row, columns): &(usize, std::ops::Range<usize>)| {
        format!(r"\put({},{}){{\thicklines\line(1,0){{{}}}}}", columns.start, height - row, columns.len())
    };
    let parts: String = tableau.squares.iter().map(square).chain(tableau.rules.iter().map(rule)).collect();
    format!(
        r"\medskip{{\setlength{{\unitlength}}{{{PITCH}mm}}\begin{{picture}}({},{height}){parts}\end{{picture}}}}",
        tableau.width()
    )
}

/// Lines of a program, with their indents.
fn typed<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let line = |line: &str| {
        format!(r"\mbox{{}}{}{}\par", "~".repeat(line.len() - line.trim_start().len()), text(line.trim()))
    };
    format!(
        r"{{\ttfamily\small\setlength{{\parskip}}{{0pt}}{}}}",
        lines.map(line).collect::<Vec<_>>().join("\n")
    )
}

fn framed(number: usize, problem: &Problem, paragraphs: Vec<String>) -> String {
    format!(
        "\\begin{{problem}}{{{number}. {}}}\n{}\n\\end{{problem}}",
        text(&problem.heading),
        paragraphs.join("\\par\n")
    )
}

fn problem(number: usize, problem: &Problem) -> String {
    let mut paragraphs: Vec<_> = problem.texts().map(prose).collect();
    let line = |(indent, line): &(usize, _)| {
        format!(r"{{\small\vspace{{-1mm}}\quad {}{}\par}}", r"\quad ".repeat(*indent), prose(line))
    };
    paragraphs.extend(problem.code.iter().map(line));
    match &problem.response {
        Response::Blanks(groups, tableau) => {
            let blank = |blank: &Blank| format!(r"\blank{{{}}}", math(&blank.label));
            paragraphs.push(squares(tableau));
            paragraphs.extend(groups.iter().flat_map(|group| {
                [format!(r"\smallskip {}", prose(&group.legend)), group.blanks.iter().map(blank).collect()]
            }));
        }
        Response::Choice(options, _) => {
            paragraphs.extend(
                options
                    .iter()
                    .enumerate()
                    .map(|(at, option)| format!(r"\textbf{{{}.}} {}", letter(at), prose(option))),
            );
        }
        Response::Program(Writing { text: program, lacking, .. }) => {
            paragraphs.extend([
                typed(program.lines()),
                format!(r"\rule{{0pt}}{{{}mm}}", (lacking.len() + 1) * PITCH),
            ]);
        }
    }
    framed(number, problem, paragraphs)
}

fn key(number: usize, problem: &Problem, words: &Words) -> String {
    let answer = prose(&answer(problem, words));
    framed(
        number,
        problem,
        match &problem.response {
            Response::Program(writing) => vec![answer, typed(writing.lacking.iter().map(String::as_str))],
            _ => vec![format!(r"{{\small {}}}", prose(&problem.statement[0])), answer],
        },
    )
}

pub fn latex(sheets: &Sheets) -> String {
    let (words, mut lines) = (&sheets.words, Vec::new());
    let header = |message| {
        format!(
            r"\clearpage\markright{{{1}}}\thispagestyle{{empty}}{{\Large\bfseries {0}}}\hfill\textbf{{{1}}}\par",
            text(&sheets.title),
            text(&words.plain(&message))
        )
    };
    for (variant, problems) in variants(sheets) {
        lines.push(header(say!("paper-variant", variant)));
        lines.push(format!(r"\bigskip {} \rule[-1mm]{{80mm}}{{0.4pt}}", text(&words.text("paper-name"))));
        lines.extend((1..).zip(problems).map(|(number, it)| problem(number, it)));
    }
    for (variant, problems) in variants(sheets) {
        lines.push(header(say!("paper-key", variant)));
        lines.extend((1..).zip(problems).map(|(number, it)| key(number, it, words)));
    }
    document(words.language(), COMMANDS, &lines.join("\n"))
}
