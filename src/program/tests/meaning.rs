//! What programs compute.

use super::{ADD, gives, outcome};
use crate::claim::Scope;
use crate::number::Base;
use crate::request::Request;
use crate::study::{Random, code, run};

#[test]
fn signs_bind_from_tight_to_loose() {
    gives(
        "return [-2^2, 2^3^2, 2^-1, 2 + 3 * 4, 20 - 5 - 3, 20 div 3 * 3, 17 mod 5 * 2]",
        "[-4, 512, 1/2, 14, 12, 18, 4]",
    );
    gives(
        "return [1 < 2 < 3, 1 < 3 < 2, 1 + 1 = 2, not 1 = 2, not 0 and 0, 1 or 1 and 0]",
        "[1, 0, 1, 1, 0, 1]",
    );
}

#[test]
fn div_floors_and_mod_matches_it() {
    gives("return [7 div 2, -7 div 2, 7 div -2, -7 div -2]", "[3, -4, -4, 3]");
    gives("return [7 mod 2, -7 mod 2, 7 mod -2, -7 mod -2]", "[1, 1, -1, -1]");
}

#[test]
fn and_and_or_stop_as_soon_as_they_know() {
    gives("return [0 and 1 div 0, 1 or 1 div 0]", "[0, 1]");
}

#[test]
fn a_number_is_also_its_digits() {
    gives(
        "return [u[0], u[2], u[3], u[10^30], u[2..1], len(u), len(0), deg(0)]",
        "[8, 9, 0, 0, 95, 3, 0, -1]",
    );
    gives("u[5] <- 1; u[0] <- 0; return u + 1", "100951");
    gives("u[2] <- 0; u[7] <- 0; return len(u)", "2");
}

#[test]
fn assignment_copies_and_is_simultaneous() {
    gives("a <- zeros(3); a[1] <- 5\nc <- a; c[0] <- 9\nreturn [a, c]", "[[0, 5, 0], [9, 5, 0]]");
    gives("a <- [1, 2]; i <- 0\ni, a[i] <- 1, a[1]\nreturn a", "[2, 2]");
    gives("procedure f(a): a[0] <- 9; return a\na <- [1]\nreturn [f(a), a]", "[[9], [1]]");
    gives("a <- [[1, 2], [3]]; a[0][1] <- 7; return a", "[[1, 7], [3]]");
}

#[test]
fn a_for_includes_both_ends_and_works_them_out_once() {
    let counted =
        |range: &str| format!("a <- []; n <- 3\nfor i from {range}\n  a <- append(a, i); n <- 9\nreturn a");
    gives(&counted("1 to n"), "[1, 2, 3]");
    gives(&counted("n down to 1"), "[3, 2, 1]");
    gives(&counted("0 to 7 by n"), "[0, 3, 6]");
    gives(&counted("1 to 0"), "[]");
}

#[test]
fn one_branch_of_an_if_is_taken() {
    let sign = |x| format!("x <- {x}\nif x > 0:\n  x <- -1\nelse if x < 0: x <- 1\nelse\n  x <- 7\nreturn x");
    [(5, "-1"), (-5, "1"), (0, "7")].into_iter().for_each(|(x, value)| gives(&sign(x), value));
    gives("x <- 0\nif 1\n  if 0: x <- 1\nelse: x <- 2\nif 0: x <- 3\nelse: x <- x + 4\nreturn x", "4");
}

#[test]
fn a_procedure_may_recurse_sees_b_and_may_give_several_values() {
    let factorial = "procedure f(n)\n    if n = 0\n        return 1\n    return n * f(n - 1)\nreturn f(25)";
    gives(factorial, "15511210043330985984000000");
    gives("q, r <- split(u); return [q, r]\nprocedure split(x): return x div b, x mod b", "[95, 8]");
}

#[test]
fn the_functions_give_what_the_manual_says() {
    gives(
        "return [min(3, 1, 2), max(3, 1), abs(-4), sgn(-4), gcd(12, -18), lg(8), lg(7)]",
        "[1, 3, 4, -1, 6, 3, 2]",
    );
    gives(
        "return [floor(-7/2), ceil(-7/2), round(-7/2), round(7/2), num(-6/4), den(-6/4)]",
        "[-4, -3, -3, 4, -3, 2]",
    );
    gives(
        "return [pad(v, 3), sum(j^2 for j from 1 to 3), rev(1, 8), prime(91), chop(2/3, 2)]",
        "[[7, 6, 0], 14, 4, 0, 33/50]",
    );
    gives("x <- residue(3, 17); return [x^-1 mod 17, (1/x + 12) mod 17, x^16 = 1]", "[6, 1, 1]");
    gives("z <- unity(4); return [round(re(z * z)), round(im(2 * z + 1))]", "[-1, 2]");
    gives("return [round(re(unity(2)) / 10^17), round(-re(unity(2)) / 10^17)]", "[0, 0]");
}

#[test]
fn text_is_read_as_it_is_pasted() {
    let pasted = [
        ADD.to_owned(),
        format!("\u{feff}{}\r\n", ADD.replace('\n', "\r\n")),
        ADD.replace('\n', "\r"),
        ADD.replace("    ", "\t"),
        ADD.replace(' ', "\u{a0}"),
        format!("\n  {}\n\n", ADD.replace('\n', "\n  ")),
        ADD.replace("<-", "←").replace('*', "·").replace('-', "−"),
        ADD.replace("<-", ":=").replace('*', "×").replace("n - 1", "n - 1:  # columns"),
    ];
    pasted.iter().for_each(|text| gives(text, "1025"));
    gives("omega <- 2; qhat_L <- 3; u' <- 5; return ω * q̂_L * u′", "30");
}

/// A random formula, as a claim and as a program spell it.
fn formula(random: &mut Random, depth: usize) -> [String; 2] {
    const LEAVES: [[&str; 2]; 7] = [
        ["u", "u"],
        ["v", "v"],
        ["b", "b"],
        ["3", "3"],
        ["u_1", "u[1]"],
        ["u_(2…1)", "u[2..1]"],
        ["ℓ(v)", "len(v)"],
    ];
    const FORMS: [[&str; 2]; 11] = [
        ["X + Y", "X + Y"],
        ["X − Y", "X - Y"],
        ["X·Y", "X * Y"],
        ["X/Y", "X / Y"],
        ["X mod Y", "X mod Y"],
        ["(X − Y)", "(X - Y)"],
        ["(−X)", "(-X)"],
        ["(X)^2", "(X)^2"],
        ["⌊(X)/(Y)⌋", "((X) div (Y))"],
        ["⌈X⌉", "ceil(X)"],
        ["min(X, Y)", "min(X, Y)"],
    ];
    if depth == 0 {
        return random.pick(&LEAVES).map(str::to_owned);
    }
    let (form, x, y) = (random.pick(&FORMS), formula(random, depth - 1), formula(random, depth - 1));
    [0, 1].map(|spelling| form[spelling].replace('X', &x[spelling]).replace('Y', &y[spelling]))
}

#[test]
fn a_formula_means_the_same_as_in_a_claim() {
    let scope = Scope::new(Base::TEN).digits("u", &[8, 5, 9]).digits("v", &[7, 6]);
    let (mut random, mut defined) = (Random::new("formulas"), 0);
    for depth in (1..4).cycle().take(600) {
        let [claimed, programmed] = formula(&mut random, depth);
        let value = scope.evaluate(&claimed).map(|value| super::written(value.into()));
        assert_eq!(outcome(&format!("return {programmed}")).ok(), value, "{programmed}");
        defined += usize::from(value.is_some());
    }
    assert!(defined > 500, "only {defined} had a value");
}

#[test]
fn a_request_s_code_runs_in_place_of_the_algorithm() {
    let request = Request::from_link("add?u=958&v=67");
    let outcome = run(&request.clone().with("code", ADD)).unwrap();
    assert_eq!((outcome.results.get("w"), outcome.counts.add, outcome.counts.divide), (Some("1025"), 6, 6));
    let careless = code(&request).unwrap().replace("t div b", "0");
    assert_eq!(run(&request.with("code", careless)).unwrap().results.get("w"), Some("915"));
}

#[test]
fn another_lesson_s_procedure_can_be_called() {
    let calling = |text| run(&Request::from_link("multiply?u=123&v=456").with("code", text)).unwrap().results;
    assert_eq!(calling("return carry([18, 27, 28, 13, 4])").get("w"), Some("56088"));
    assert_eq!(calling("return FFT([1, 2, 3, 4], residue(4, 17))[1] mod 17").get("w"), Some("7"));
    // It takes from its own lesson the settings that this one lacks, and it may be about bits.
    assert_eq!(calling("return Karatsuba(u, v)").get("w"), Some("56088"));
    assert_eq!(calling("return SS(u, v, 32)").get("w"), Some("56088"));
    assert_eq!(calling("return reciprocal(u)").get("w"), Some("66"));
}

#[test]
fn deep_recursion_gives_its_results_and_counts_each_operation_once() {
    let counted = |text: &str| {
        let outcome = run(&Request::from_link("add").with("code", text)).unwrap();
        (outcome.results.get("w").unwrap().to_owned(), outcome.counts.add, outcome.counts.multiply)
    };
    let factorial = "procedure f(n)\n  if n = 0: return 1\n  return n * f(n - 1)\n";
    assert_eq!(counted(&format!("{factorial}return len(f(1000))")), ("2568".into(), 1000, 1000));
    // Several calls of one procedure are put off in turn.
    let twice = "procedure g(n)\n  if n = 0: return f(200) div f(199)\n  return 1 + g(n - 1)\n";
    assert_eq!(counted(&format!("{factorial}{twice}return g(50) + g(51)")), ("501".into(), 1001, 798));
    let ackermann = "procedure A(m, n)\n  if m = 0: return n + 1\n  if n = 0: return A(m - 1, 1)\n  return A(m - 1, A(m, n - 1))\n";
    assert_eq!(counted(&format!("{ackermann}return A(2, 50)")).0, "103");
}

#[test]
fn code_is_not_refused_for_what_the_algorithm_would_give() {
    let request = Request::from_link("fft-multiply?u=123&v=456&bits=4");
    assert!(run(&request).is_err() && code(&request).is_ok());
    assert_eq!(run(&request.with("code", "return u * v")).unwrap().results.get("w"), Some("56088"));
}
