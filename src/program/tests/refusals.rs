//! A text that cannot be read or run is refused, with its line and the cause.

use super::{ADD, outcome};
use crate::program::Cause;
use crate::request::{Code, Request};
use crate::study::{Random, run};
use crate::text::{Language, Words};

/// Lines are counted from 1 here, as in the messages.
#[track_caller]
fn fails(text: &str, line: usize, cause: Cause) {
    assert_eq!(outcome(text), Err(cause.clone().at(line - 1)), "{text}");
    for words in Language::ALL.map(Words::of) {
        assert!(words.plain(&cause.clone().at(line - 1).message()).ends_with('.'));
    }
}

#[test]
fn a_text_that_cannot_be_read() {
    fails(" \n# nothing\n", 1, Cause::Empty);
    fails(&ADD.replace("t mod b", "t mod"), 6, Cause::Unfinished);
    fails("\nreturn (1", 2, Cause::Unclosed('('));
    fails("return 1)", 1, Cause::Unexpected(")".into()));
    fails("return 1 ? 2", 1, Cause::Unexpected("?".into()));
    fails("x = 1", 1, Cause::NoStatement);
    fails("print u", 1, Cause::NoStatement);
    fails("elif u > 1", 1, Cause::Foreign("elif".into(), "else if x = 0".into()));
    fails("end", 1, Cause::Brace("end".into()));
    fails("break", 1, Cause::Jump("break".into()));
    fails("x + 1 <- 2", 1, Cause::NoStatement);
    fails("x, y <- 1, 2, 3", 1, Cause::Unbalanced(2, 3));
    fails("x <- 1\n  y <- 2", 2, Cause::Indent);
    fails("if u\n    x <- 1\n  y <- 2", 3, Cause::Indent);
    fails("while u\nreturn 1", 1, Cause::NoBlock);
    fails("x <- 1\nelse: x <- 2", 2, Cause::StrayElse);
    fails("if u\n  procedure f(x): return x", 2, Cause::NestedProcedure);
    fails("procedure f(x, x): return x", 1, Cause::Taken("x".into()));
}

#[test]
fn a_run_that_fails() {
    fails("x <- 1\nreturn y", 2, Cause::NoValue("y".into()));
    fails("procedure f(x)\n  return u\nreturn f(1)", 2, Cause::NoValue("u".into()));
    fails("return g(1)", 1, Cause::NoProcedure("g".into()));
    for sign in ["div", "mod", "/"] {
        fails(&format!("return u {sign} 0"), 1, Cause::DivisionByZero);
    }
    fails("return u[-1]", 1, Cause::NoPlace("u".into(), "-1".into()));
    fails("a <- zeros(2)\na[2] <- 1", 2, Cause::NoPlace("a".into(), "2".into()));
    fails("return u[1/2]", 1, Cause::Operands("[ ]".into()));
    fails("return floor(1000^(1/3))", 1, Cause::Operands("1000 ^ (1/3)".into()));
    fails("return lg(0)", 1, Cause::Operands("lg(0)".into()));
    fails("return 1 / residue(2, 4)", 1, Cause::Operands("1 / residue(2, 4)".into()));
    fails("return pad([1, 2], -3^999)", 1, Cause::Operands("pad([…], …)".into()));
    fails("for i from 0 to 1 by 0: x <- i", 1, Cause::Operands("by".into()));
    fails("w <- 0\nw[0] <- b", 2, Cause::NoDigit { value: "10".into(), base: 10 });
    let arguments = Cause::Arguments { name: "f".into(), wanted: 1, given: 2 };
    fails("procedure f(x): return x\nreturn f(1, 2)", 2, arguments);
    fails("return u, v", 1, Cause::Results { wanted: 1, given: 2 });
    fails("x <- 1\ny <- 2", 2, Cause::NoReturn);
}

#[test]
fn a_run_past_the_limits() {
    fails(&"x <- 1\n".repeat(3000), 1, Cause::LongText);
    fails(&format!("return {}1{}", "(".repeat(40), ")".repeat(40)), 1, Cause::LongLine);
    fails("while 1 = 1: x <- 0", 1, Cause::Time);
    fails("return sum(j for j from 0 to 10^30)", 1, Cause::Time);
    fails("return f(0)\nprocedure f(n): return f(n + 1)", 2, Cause::Depth);
    fails("a <- [1]\nwhile 1: a <- [a]", 2, Cause::Depth);
    fails("a <- [1]\nwhile 1: a[0] <- a", 2, Cause::Depth);
    for large in ["9^9^9", "zeros(10^12)", "pad(u, 10^12)"] {
        fails(&format!("return {large}"), 1, Cause::Size);
    }
    fails("w <- 0; w[10^12] <- 1", 1, Cause::Size);
}

#[test]
fn a_refusal_has_its_code_and_names_the_line_in_the_request_s_language() {
    let refused = |text| run(&Request::from_link("add?lang=hr").with("code", text)).unwrap_err();
    for (text, code) in [
        ("\n\nreturn (1", Code::Input),
        ("\n\nreturn u div 0", Code::Domain),
        ("\n\nreturn 9^9^9", Code::Limit),
    ] {
        let refusal = refused(text);
        assert_eq!((refusal.code(), refusal.parameter()), (code, "code"));
        assert!(refusal.to_string().starts_with("Redak 3"), "{refusal}");
    }
}

#[test]
fn a_failure_in_another_lesson_s_procedure_names_it() {
    let request = Request::from_link("add").with("code", "a <- [1, 2, 3]\nreturn FFT(a, unity(3))");
    let message = run(&request).unwrap_err().to_string();
    assert!(message.starts_with("Line 2 (FFT): “rev(0, 3)”"), "{message}");
}

#[test]
fn no_garbled_text_panics() {
    const PIECES: [&str; 30] = [
        "(",
        ")",
        "[",
        "]",
        ",",
        "..",
        "-",
        "^",
        "/",
        ":",
        ";",
        "\n",
        "  ",
        "<-",
        "0",
        "[]",
        "[[1]]",
        "1/2",
        "2^70",
        "u",
        "é",
        "else",
        "for",
        "not",
        "return",
        "unity(3)",
        "residue(2, 4)",
        "len",
        "1.5",
        "\u{302}",
    ];
    let texts: Vec<_> = crate::lesson::CATALOGUE.iter().flat_map(|lesson| lesson.about.listings()).collect();
    let (mut random, mut ran) = (Random::new("garbled"), 0);
    for listing in texts.iter().cycle().take(4000) {
        let text = listing.text();
        let mut words: Vec<_> = text.split(' ').collect();
        let at = random.below(words.len() as u64) as usize;
        words[at] = random.pick(&PIECES);
        let failure = outcome(&words.join(" ")).err();
        ran += usize::from(failure.is_none_or(|failure| matches!(failure.cause, Cause::Results { .. })));
    }
    assert!(ran > 50, "only {ran} ran to their end");
}
