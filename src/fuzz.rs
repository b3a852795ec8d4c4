//! What must hold of any text at all. `scripts/fuzz` looks for a text of which it does not.

use crate::claim::Value;
use crate::number::read::{Effort, Misread, Shape};
use crate::number::{Base, write};
use crate::program::{Machine, Program, Setup, clauses, typeset};
use crate::text::{Language, Words};

/// A text is read or refused, as every kind of number and in two languages. What is read is the same in the
/// other language once it is respelt, and the same again once it is printed.
pub fn numbers(text: &str) {
    let reader = |language: Language, b| language.reader(Base::new(b).unwrap_or(Base::TEN), 40_000, 64);
    let (english, croatian) = (reader(Language::English, 16), reader(Language::Croatian, 16));
    let shapes = [Shape::Integer, Shape::Fraction, Shape::Complex, Shape::Polynomial, Shape::Vector];
    for (shape, (own, other)) in
        shapes.into_iter().flat_map(|shape| [(shape, (english, croatian)), (shape, (croatian, english))])
    {
        let values = match own.values(text, shape) {
            Ok(values) => values,
            Err(Misread::Ambiguous([one, other])) => {
                assert!(one != other || one.contains('…'), "{text:?} as {shape:?}: {one}");
                continue;
            }
            Err(_) => continue,
        };
        let respelt = own.respelt(text, shape, &other).unwrap_or(text.to_owned());
        assert_eq!(other.values(&respelt, shape).as_ref(), Ok(&values), "{text:?} as {shape:?}: {respelt}");
        let printed = format!("[{}]", values.iter().map(write::fraction).collect::<Vec<_>>().join(", "));
        let read = own.values(&printed, Shape::Vector);
        assert!(
            read == Ok(values) || matches!(read, Err(Misread::Past(_))),
            "{text:?} as {shape:?}: {printed}"
        );
    }
    for b in [2, 16, 256] {
        _ = reader(Language::English, b).read(text, Shape::Digits, Effort::Sketch);
    }
}

/// A text is typeset, and runs or fails with a sentence.
pub fn pseudocode(text: &str) {
    let words = Words::of(Language::English);
    for clauses in text.lines().filter_map(|line| clauses(line).ok()) {
        typeset(&clauses, &words).runs();
    }
    let setup = Setup {
        base: Base::TEN,
        operands: vec![
            ("u", Value::Digits { negative: false, digits: vec![8, 5, 9] }),
            ("v", Value::Scalar(67.into())),
        ],
        settings: vec![("b", Value::Scalar(10.into()))],
        results: Some(1),
        checks: true,
        library: &|_| None,
        fuel: 2e4,
    };
    if let Err(failure) = Program::parse(text).and_then(|program| Machine::new(&program, setup, None).run()) {
        assert!(!words.plain(&failure.message()).is_empty());
    }
}

#[test]
fn what_the_fuzzer_has_found_holds() {
    [
        "1,00 2000",
        "0,0\n0",
        "1,1n, ",
        "3,211'1L",
        "3.147n",
        "3,61^6662, 20",
        "[3{,}921]",
        "3,211 3/3",
        r"3,211\frac21",
        "2521 834/1,115",
        "0=0^55,600",
        "3,5\r1*2(6+e)",
        "55555\n07,55555555u",
        r"\frac8''01*1,628f",
    ]
    .into_iter()
    .for_each(numbers);
}

#[test]
fn every_program_of_the_course_passes_as_any_text() {
    let abouts = crate::lesson::CATALOGUE.iter().map(|entry| &entry.about);
    abouts.flat_map(|about| about.listings()).for_each(|listing| pseudocode(&listing.text()));
}
