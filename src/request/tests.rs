use super::{Form, Kind, Parameter, Purpose, Request};
use crate::text::{Language, Words};

fn echoes(kind: Kind, query: &str, is_guarded: bool) -> String {
    let request = Request::default().with("base", 10).overridden(&Request::from_query(query));
    let form = Form::read(&[Parameter::u(kind), Parameter::BASE], request, Purpose::Trace).unwrap();
    let echoes = form.echoes(&Words::of(Language::English), is_guarded);
    echoes.iter().map(ToString::to_string).collect::<Vec<_>>().join("; ")
}

#[test]
fn a_reading_is_echoed_whenever_it_differs_from_the_text() {
    let cases = [
        (Kind::Integer, "u=−45", ""),
        (Kind::Natural, "u=1 234", "u = 1234"),
        (Kind::Natural, "u=1011_2", "u = 11"),
        (Kind::Natural, "u=11&base=2^1", "u = 11 = 1011_2; base = 2"),
        (Kind::Rational, "u=3/2", ""),
        (Kind::Rational, "u=1 1/2", "u = 3/2"),
        (Kind::Polynomial, "u=3x^2 - 1", ""),
        (Kind::Polynomial, "u=x^2*3", "u = 3x^2"),
        (Kind::Polynomial, "u=(t+1)(t-1)", "u = x^2 − 1"),
        (Kind::Vector, "u=[1, -2]", ""),
        (Kind::Vector, "u=[1,234]", "u = [1, 234]"),
        (Kind::Vector, "u=x^13", "u = [0, 0, 0, 0, 0, 0, …, 0, 1]"),
    ];
    for (kind, query, echo) in cases {
        assert_eq!(echoes(kind, query, false), echo, "{query}");
    }
}

#[test]
fn during_an_exercise_no_echo_changes_the_base() {
    assert_eq!(echoes(Kind::Natural, "u=2^3+3&base=2", true), "u = 11");
    for query in ["u=11&base=2", "u=1011_2", "u=[1, 0]&base=2", "u=1011&base=2&notation=digits"] {
        assert_eq!(echoes(Kind::Natural, query, true), "", "{query}");
    }
}

#[test]
fn no_operand_is_worked_out_before_all_are_sized() {
    let sketch =
        |query| Form::sketch(&[Parameter::U, Parameter::V], Request::from_query(query), Purpose::Run);
    assert_eq!(sketch("u=3^2600000&v=3^2700000").unwrap_err().parameter(), "v");
    assert_eq!(sketch("u=3^2600000&v=7").unwrap().bits("u"), 4_120_903);
}
