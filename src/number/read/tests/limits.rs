use super::{ENGLISH, read};
use crate::number::read::Shape::{Fraction, Integer, Polynomial, Vector};
use crate::number::read::{Effort, Limit, Misread, Reader};
use dashu_int::ops::BitTest;

const RUN: Reader = Reader { max_bits: 1 << 22, ..ENGLISH };

/// A sketch computes nothing large, so what it refuses is refused at once.
#[test]
fn a_sketch_names_the_limit_that_a_text_is_past() {
    let cases = [
        (ENGLISH, Integer, "7^7^7".to_owned(), Limit::Size),
        (ENGLISH, Integer, "1e-77777777777777777777777".into(), Limit::Size),
        (ENGLISH, Integer, "77777!".into(), Limit::Size),
        (ENGLISH, Integer, "1<<99999".into(), Limit::Size),
        (ENGLISH, Integer, "7".repeat(7000), Limit::Size),
        (ENGLISH, Integer, "7".repeat(1_000_000), Limit::Size),
        (ENGLISH, Integer, "777 ".repeat(1_000_000), Limit::Size),
        (ENGLISH, Integer, format!("[{}]", "7, ".repeat(1_000_000)), Limit::Size),
        (RUN, Integer, r"\,".repeat(100_000), Limit::Operations),
        (ENGLISH, Vector, "[1, 1/3^1000000]".into(), Limit::Size),
        (RUN, Integer, "3^2000000*3^2000000".into(), Limit::Size),
        (RUN, Integer, "7".repeat(1_300_000), Limit::Size),
        (RUN, Polynomial, "1/3^1000000+1/5^700000".into(), Limit::Reduction),
        (RUN, Fraction, "3^1000000/5^700000".into(), Limit::Reduction),
        (RUN, Integer, ["3^2000000"; 9].join("-"), Limit::Operations),
        (ENGLISH, Integer, ["3^9999"; 999].join("+"), Limit::Operations),
        (ENGLISH, Integer, ["1"; 30_000].join("+"), Limit::Operations),
        (ENGLISH, Polynomial, "(x+1)^499".into(), Limit::Operations),
        (ENGLISH, Integer, "(".repeat(7000), Limit::Depth),
        (ENGLISH, Integer, r"\frac".repeat(7000), Limit::Depth),
        (ENGLISH, Polynomial, "x^500".into(), Limit::Entries),
        (ENGLISH, Polynomial, "(x^2+1)^2000000000".into(), Limit::Entries),
        (ENGLISH, Vector, ["100"; 501].join(" "), Limit::Entries),
        (ENGLISH, Vector, "1, ".repeat(3_000_000), Limit::Entries),
        (ENGLISH, Integer, " ".repeat(200_000) + "1", Limit::Length(105_536)),
    ];
    for (reader, shape, text, limit) in cases {
        assert_eq!(reader.read(&text, shape, Effort::Sketch), Err(Misread::Past(limit)), "{text:.40}");
    }
}

#[test]
fn what_is_just_within_a_limit_is_read() {
    let count = |text: &str| read(ENGLISH, Polynomial, text).unwrap().split(' ').count();
    assert_eq!(count("x^499"), 500);
    assert_eq!(count(&["100"; 500].join(" ")), 500);
    assert_eq!(count(&(0..500).map(|power| format!("-(12/13)*x^{power}")).collect::<String>()), 500);
    assert_eq!(count("(x+1)^256"), 257);
    assert_eq!(count("(x^2/5+x/2+1/3)^60"), 121);
}

#[test]
fn a_stand_in_is_as_long_as_its_value_or_a_little_shorter() {
    for text in ["3^50000", "7^20000-1", "5000!", "10^30000/7^10000*7^10000", &"7".repeat(20_000)] {
        let [sketch, full] =
            [Effort::Sketch, Effort::Full].map(|effort| RUN.read(text, Integer, effort).unwrap());
        assert!(sketch.are_stand_ins && !full.are_stand_ins, "{text:.40}");
        let [short, long] = [sketch, full].map(|read| read.values[0].numerator().bit_len());
        assert!((long - 1..=long).contains(&short), "{text:.40}: {short} for {long}");
    }
    assert_eq!(read(RUN, Integer, "3^50000+7-3^50000").as_deref(), Ok("7"));
}
