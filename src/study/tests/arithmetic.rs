//! Results against `num-bigint`, which neither the algorithms nor the claims use.

use super::{abouts, in_every_variant, traced};
use crate::request::{Code, Request};
use crate::study::{run, trace};
use num_bigint::BigUint;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// Nothing where the operation is not defined.
fn expected(lesson: &str, u: &BigUint, v: &BigUint) -> Option<String> {
    Some(match lesson {
        "add" => format!("w = {}", u + v),
        "subtract" if u < v => return None,
        "subtract" => format!("w = {}", u - v),
        "multiply" | "karatsuba" | "fft-multiply" => format!("w = {}", u * v),
        "divide" if *v == BigUint::ZERO => return None,
        "divide" => format!("q = {}, r = {}", u / v, u % v),
        _ => panic!("no oracle for {lesson}"),
    })
}

fn check(u: &BigUint, v: &BigUint, base: u64) {
    for about in abouts() {
        let expected = expected(about.id, u, v);
        for request in
            in_every_variant(about, &Request::new(about.id).with("u", u).with("v", v).with("base", base))
        {
            let link = request.link();
            match (trace(&request), &expected) {
                (Ok(trace), Some(expected)) => {
                    assert_eq!(&trace.results().to_string(), expected, "{link}");
                    assert_eq!(trace.first_violation(), None, "{link}");
                    assert_eq!(run(&request).unwrap(), trace.outcome(), "{link}");
                    assert!(trace.job.problem.least_steps() <= trace.len(), "{link}");
                }
                (Err(refusal), None) => assert_eq!(refusal.code(), Code::Domain, "{link}"),
                (Err(refusal), _) if about.id == "fft-multiply" && base > 1 << 16 => {
                    assert_eq!(refusal.code(), Code::Limit)
                }
                (outcome, _) => panic!("{link} gave {outcome:?}"),
            }
        }
    }
}

fn every_pair(base: u64, u_below: u32, v_below: u32) {
    (0..u_below).for_each(|u| (0..v_below).for_each(|v| check(&u.into(), &v.into(), base)));
}

#[test]
fn every_pair_of_up_to_five_bits() {
    every_pair(2, 32, 32);
}

#[test]
fn every_small_pair_in_base_3() {
    every_pair(3, 81, 27);
}

#[test]
fn every_small_pair_in_base_4() {
    every_pair(4, 64, 64);
}

#[test]
fn every_small_pair_in_base_5() {
    every_pair(5, 125, 30);
}

/// Knuth's test needs three digits of the divisor before it can let a wrong guess through.
#[test]
fn every_division_of_four_digits_by_three_in_small_bases() {
    for b in 2..=5u32 {
        for (u, v) in (b.pow(3)..b.pow(4)).flat_map(|u| (b.pow(2)..b.pow(3)).map(move |v| (u, v))) {
            let trace = traced(
                &Request::new("divide").with("u", u).with("v", v).with("base", b).with("variant", "knuth"),
            );
            assert_eq!(trace.first_violation(), None, "{u} / {v} in base {b}");
        }
    }
}

fn number(base: u64) -> impl Strategy<Value = BigUint> {
    let digit = prop_oneof![Just(0), Just(1), Just(base - 1), Just(base / 2), 0..base];
    prop::collection::vec(digit, 0..12)
        .prop_map(move |digits| digits.iter().fold(BigUint::ZERO, |value, digit| value * base + *digit))
}

fn operands() -> impl Strategy<Value = (BigUint, BigUint, u64)> {
    let base = prop_oneof![2..20u64, Just(1 << 16), Just((1 << 32) - 1), Just(1 << 32), 2..=1u64 << 32];
    base.prop_flat_map(|base| (number(base), number(base), Just(base)))
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_operands_in_any_base((u, v, base) in operands()) {
        check(&u, &v, base);
    }
}
