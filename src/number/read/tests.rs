use super::*;

const ENGLISH: Reader = Reader { base: Base::TEN, group_mark: Some(','), max_bits: 20_000 };
const CROATIAN: Reader = Reader { group_mark: Some('.'), ..ENGLISH };

fn in_base(b: u64) -> Reader {
    Reader { base: Base::new(b).unwrap(), ..ENGLISH }
}

#[test]
fn every_spelling_has_its_value() {
    let spellings: &[(i128, &[&str])] = &[
        (
            45,
            &[
                "45",
                "\t45\n",
                "0045",
                "+45",
                "0x2D",
                "0X2d",
                "0b10_1101",
                "0o55",
                "(2d)_16",
                "101101₂",
                "(55)₈",
            ],
        ),
        (
            45,
            &[
                "[4, 5]",
                "[0 4 5]",
                "４５",
                "4\u{200b}5",
                "\u{feff}45",
                "4\r\n5",
                "90/2",
                "4.5e1",
                "3²×5",
                "45.0",
            ],
        ),
        (-45, &["-45", "−45", "–45", "- 45", "-(40+5)", "5-50", "－４５"]),
        (0, &["0", "-0", "000", "[]", "0e5", "0^7"]),
        (
            7_654_321,
            &["7 654 321", "7,654,321", "7.654.321", "7'654’321", "7_654_321", "7\u{a0}654\u{202f}321"],
        ),
        (7_654_321, &["7,654,321.00", "7.654.321,0", "7.654321E+6", "7654,321"]),
        (512, &["2^9", "2**9", "2⁹", "2^3^2", "2 ^ (10 - 1)", "1/2^-9", "1/2⁻⁹"]),
        (-4, &["-2^2"]),
        (3_628_801, &["10!+1"]),
        (1, &["0!", "1!", "7^0"]),
        (25_852_016_738_884_976_640_000, &["23!"]),
    ];
    for &(value, texts) in spellings {
        for text in texts {
            assert_eq!(ENGLISH.integer(text), Ok(value.into()), "{text:?}");
        }
    }
}

#[test]
fn a_lone_mark_before_three_digits_follows_the_language() {
    assert_eq!(ENGLISH.integer("5,678"), Ok(5678.into()));
    assert_eq!(CROATIAN.integer("5.678"), Ok(5678.into()));
    assert_eq!(ENGLISH.integer("5.678"), Err(Misread::DecimalMark('.')));
    assert_eq!(ENGLISH.integer("5.000"), Err(Misread::DecimalMark('.')));
    assert_eq!(CROATIAN.integer("5,678"), Err(Misread::DecimalMark(',')));
    assert_eq!(ENGLISH.integer("0,750"), Err(Misread::Fraction));
    assert_eq!(ENGLISH.integer("5.678e3"), Ok(5678.into()));
}

#[test]
fn each_refusal_names_its_cause() {
    let no_digit = |digit: &str, base| Misread::NoSuchDigit { digit: digit.into(), base };
    let refusals = [
        (" \u{200b}", Misread::Empty),
        ("7x", Misread::Unexpected('x')),
        ("5!!", Misread::Unexpected('!')),
        ("[1,,2]", Misread::Unexpected(',')),
        ("2^", Misread::Unfinished),
        ("(2", Misread::Unfinished),
        ("0x", Misread::Unfinished),
        ("1,23,456", Misread::Grouping),
        ("12, 345", Misread::Grouping),
        ("0b102", no_digit("2", 2)),
        ("[3, 10]", no_digit("10", 10)),
        ("(11)_37", Misread::LetterBase),
        ("7/2", Misread::Fraction),
        ("2,5", Misread::Fraction),
        ("1/0", Misread::DivisionByZero),
        ("4^0.5", Misread::Operand('^')),
        ("(-3)!", Misread::Operand('!')),
        ("7^7^7", Misread::TooLarge),
        ("1e-77777777777", Misread::TooLarge),
        ("77777!", Misread::TooLarge),
        (&"7".repeat(7000), Misread::TooLarge),
        (&"(".repeat(7000), Misread::TooInvolved),
        (&["3^9999"; 999].join("+"), Misread::TooInvolved),
    ];
    for (text, misread) in refusals {
        assert_eq!(ENGLISH.integer(text), Err(misread), "{text:.40}");
    }
}

#[test]
fn bare_digits_are_in_the_working_base() {
    let cases = [
        (2, "10 1101", 45),
        (16, "2D", 45),
        (16, "2 13", 45),
        (16, "13", 19),
        (256, "1, 0", 256),
        (2, "2^5", 32),
    ];
    for (b, text, value) in cases {
        assert_eq!(in_base(b).digits(text), Ok(value.into()), "{text} in base {b}");
    }
    assert_eq!(in_base(2).digits("12"), Err(Misread::NoSuchDigit { digit: "2".into(), base: 2 }));
}

#[test]
fn complex_numbers_may_lack_either_part() {
    let cases = [
        ("4.5 − 2,5i", 4.5, -2.5),
        ("-i", 0.0, -1.0),
        ("3", 3.0, 0.0),
        ("2*i+1/2", 0.5, 2.0),
        ("5e-1", 0.5, 0.0),
    ];
    for (text, re, im) in cases {
        assert_eq!(ENGLISH.complex(text), Ok(Complex::new(re, im)), "{text}");
    }
    assert_eq!(ENGLISH.complex("2ii"), Err(Misread::Unexpected('i')));
}
