use super::{abouts, link, traced};
use crate::request::Code::{self, Domain, Input, Limit, Unknown};
use crate::study::{run, trace};

#[test]
fn a_refusal_names_its_kind_its_parameter_and_its_cause() {
    let cases: &[(&str, Code, &str, &str)] = &[
        ("multiply-digit?v=10", Domain, "v", "one digit"),
        ("divide-digit?v=0", Domain, "v", "zero"),
        ("quotient-digit?u=190&v=19", Domain, "u", "more than one digit"),
        ("quotient-digit?u=2^63&v=2^32&base=2^32", Limit, "v", "corrections"),
        ("borrow?u=1&v=2", Domain, "v", "larger"),
        ("dft?modulus=17&root=4", Domain, "root", "not principal"),
        ("dft?modulus=17&root=3", Domain, "root", "no root of unity"),
        ("dft?modulus=19", Domain, "modulus", "19"),
        ("convolution?u=[1, 2]&v=[1]", Domain, "v", "same length"),
        ("schonhage-strassen?variant=modular&width=24", Domain, "width", "power of two"),
        ("rational-add?u=1/0", Domain, "u", "zero"),
        ("rational-divide?v=0/5", Domain, "v", "zero"),
        ("float-add?u=1e1000000000", Limit, "u", "limit"),
        ("adder?u=16", Domain, "u", "4 bits"),
        ("poly-divide?v=[0, 0]", Domain, "v", "zero"),
        ("poly-add?u=x^5000", Limit, "u", "4,096 entries"),
        ("poly-add?u=1/3^1000000+1/5^700000", Limit, "u", "4,096 digits"),
        ("add?u=2^2 3", Input, "u", "“2^23” or as “2^2*3”"),
        ("poly-add?u=2xy", Input, "u", "“y”"),
        ("poly-add?u=x/2&modulus=5", Input, "u", "whole number"),
        ("poly-add?modulus=1", Domain, "modulus", "2 or more"),
        ("nothing", Unknown, "lesson", "nothing"),
        ("add?w=1", Unknown, "w", "u, v, base, variant"),
        ("add?variant=fast", Unknown, "variant", "plain, short-carry"),
        ("add?fault=none", Unknown, "fault", "drop-carry"),
        ("add?u=", Input, "u", "empty"),
        ("add?v=12a", Input, "v", "“a”"),
        ("add?u=1.5", Input, "u", "fraction"),
        ("add?u=12&base=2&notation=digits", Input, "u", "base 2"),
        ("add?u=-5", Domain, "u", "negative"),
        ("subtract?u=12&v=13", Domain, "v", "larger"),
        ("divide?v=0", Domain, "v", "zero"),
        ("add?base=2^32+1", Limit, "base", "2 to 2³²"),
        ("add?u=10^4096", Limit, "u", "4,096"),
        ("multiply?u=10^1500&v=10^1500", Limit, "u", "2,000,000"),
        ("karatsuba?u=10^2000-1&v=10^2001-1&variant=four&cutoff=1", Limit, "v", "2,000,000"),
        ("karatsuba?cutoff=0", Limit, "cutoff", "from 1"),
        ("fft-multiply?u=2^64-1&v=2^64-1&base=2^32", Limit, "base", "53 bits"),
    ];
    for &(case, code, parameter, cause) in cases {
        let refusal = trace(&link(case)).expect_err(case);
        assert_eq!((refusal.code(), refusal.parameter()), (code, parameter), "{case}");
        assert!(refusal.to_string().contains(cause), "{case}: {refusal}");
    }
}

#[test]
fn limits_lie_exactly_where_they_are_said_to() {
    assert_eq!(traced(&link("add?u=10^4096-1&v=0")).len(), 4098);
    assert_eq!(traced(&link("add?u=2^4096-1&v=0&base=2")).len(), 4098);
    assert_eq!(run(&link("add?u=2^(2^22)&v=0")).unwrap_err().code(), Limit);
    assert!(
        run(&link("multiply?u=2^(2^22-1)&v=2^(2^22-1)")).unwrap_err().to_string().contains("ten seconds")
    );
}

#[test]
fn a_short_mantissa_is_never_wrong_silently() {
    let request = link("fft-multiply?u=9876&v=6789&bits=6");
    assert_eq!(run(&request).unwrap_err().parameter(), "bits");
    assert!(traced(&request).first_violation().is_some());
    assert_eq!(run(&request.with("bits", 16)).unwrap().results.get("w"), Some("67048164"));
}

#[test]
fn digits_can_be_typed_in_the_working_base() {
    assert_eq!(run(&link("add?u=101&v=11&base=2&notation=digits")).unwrap().results.get("w"), Some("8"));
    assert_eq!(run(&link("add?v=0&base=2&notation=digits")).unwrap().results.get("w"), Some("47386"));
}

#[test]
fn the_lecturer_s_page_has_a_working_example_of_every_lesson() {
    let examples = include_str!("../../../docs/teaching.md")
        .split('`')
        .skip(1)
        .step_by(2)
        .filter(|text| text.contains('?'));
    let mut shown: Vec<_> = examples
        .filter(|example| !example.starts_with("lab?"))
        .map(|example| traced(&link(&format!("#/{example}"))).job.about.id)
        .collect();
    let mut all: Vec<_> = abouts().map(|about| about.id).collect();
    shown.sort_unstable();
    all.sort_unstable();
    assert_eq!(shown, all);
}
