//! What each lesson must give, by `num-bigint`, which neither the algorithms nor the claims use.

use crate::request::Request;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

/// A request, and its results, or nothing where the operation is not defined.
pub type Case = (Request, Option<String>);

pub fn digits(x: &BigInt, b: &BigInt) -> Vec<BigInt> {
    let quotients = std::iter::successors(Some(x.clone()), |q| Some(q / b));
    quotients.take_while(|q| *q != BigInt::ZERO).map(|q| q % b).collect()
}

pub fn list<T: ToString>(entries: &[T]) -> String {
    format!("[{}]", entries.iter().map(T::to_string).collect::<Vec<_>>().join(", "))
}

fn sign(x: &BigInt) -> i32 {
    x.cmp(&BigInt::ZERO) as i32
}

/// The cases that two natural numbers and a base stand for in this lesson and variant.
pub fn cases(lesson: &str, variant: &str, u: &BigInt, v: &BigInt, base: u64) -> Vec<Case> {
    let b = &BigInt::from(base);
    let one = |name, value| Request::new(lesson).with(name, value).with("base", base);
    let both = one("u", u).with("v", v);
    let division = |v: &BigInt| (sign(v) > 0).then(|| format!("q = {}, r = {}", u / v, u % v));
    let product = Some(format!("w = {}", u * v));
    let small = u32::try_from(v % 5u32).unwrap();
    vec![match lesson {
        "digits" => (one("u", u), Some(format!("digits = {}", list(&digits(u, b))))),
        "compare" => (both, Some(format!("sign = {}", sign(&(u - v))))),
        "add" => (both, Some(format!("w = {}", u + v))),
        "subtract" => (both, (u >= v).then(|| format!("w = {}", u - v))),
        "borrow" => {
            let carry =
                |index: u32| format!("carry = {}", -i32::from(u % b.pow(index + 1) < v % b.pow(index + 1)));
            return [0, 1, 3]
                .map(|index| (both.clone().with("index", index), (u >= v).then(|| carry(index))))
                .into();
        }
        // The claim of the result holds the approximate degree within one of this.
        "difference-degree" if variant == "approximate" && u >= v => (both, Some(String::new())),
        "difference-degree" => {
            (both, (u >= v).then(|| format!("degree = {}", digits(&(u - v), b).len() as i64 - 1)))
        }
        "adder" => {
            let (x, y) = (u32::try_from(u % 32u32).unwrap(), u32::try_from(v % 32u32).unwrap());
            let total = if variant == "add" { x + y } else { x + 32 - y };
            (
                Request::new(lesson).with("u", x).with("v", y).with("width", 5),
                Some(format!("w = {}, carry = {}", total % 32, total / 32)),
            )
        }
        "multiply-digit" => (both, product.filter(|_| v < b)),
        "shift-left" => (one("u", u).with("power", small), Some(format!("w = {}", u * b.pow(small)))),
        "shift-right" => (one("u", u).with("power", small), division(&b.pow(small))),
        "multiply" | "peasant" | "karatsuba" | "fft-multiply" | "ntt-multiply" | "modular-multiply"
        | "walsh-multiply" => (both, product),
        "toom" => (both.with("parts", small + 2).with("cutoff", 1), product),
        "schonhage-strassen" => {
            // Small operands would all be multiplied directly, so they are spread over the width.
            let (u, v, width) = (u * 811 + (u % 2) * 64_725, v * 2053, 16 << (small % 2));
            let w = if variant == "modular" { &u * &v % ((BigInt::from(1) << width) + 1) } else { &u * &v };
            (Request::new(lesson).with("u", u).with("v", v).with("width", width), Some(format!("w = {w}")))
        }
        "reciprocal" => (
            Request::new(lesson).with("v", u * 31 + v),
            Some(u * 31 + v)
                .filter(|v: &BigInt| sign(v) > 0)
                .map(|v| format!("w = {}", (BigInt::from(1) << (2 * v.bits() - 1)) / v)),
        ),
        "newton-divide" => (Request::new(lesson).with("u", u).with("v", v), division(v)),
        "dft" | "convolution" => {
            let length = digits(&u.max(v).clone(), b).len().max(1);
            let [u, v] = [u, v].map(|x| {
                coefficients(x, b)
                    .into_iter()
                    .chain(std::iter::repeat(BigRational::default()))
                    .take(length)
                    .collect::<Vec<_>>()
            });
            return if lesson == "dft" { transforms(&u) } else { vec![wrapped(&u, &v, variant)] };
        }
        "divide-digit" => (both, division(v).filter(|_| v < b)),
        "quotient-digit" => (both, division(v).filter(|_| *u < v * b)),
        "divide" => (both, division(v)),
        "normalize" => {
            (one("v", u), (sign(u) > 0).then(|| normalized(u, b, variant == "double" && base > 2)))
        }
        "gcd" => (both.with("u", -u), Some(format!("w = {}", u.gcd(v)))),
        _ if lesson.starts_with("integer-") => {
            let (u, v) = (signed(u), signed(v));
            let result = match lesson {
                "integer-add" => Some(format!("w = {}", &u + &v)),
                "integer-subtract" => Some(format!("w = {}", &u - &v)),
                "integer-multiply" => Some(format!("w = {}", &u * &v)),
                _ => (sign(&v) != 0).then(|| format!("q = {}, r = {}", &u / &v, &u % &v)),
            };
            (both.with("u", u).with("v", v), result)
        }
        _ if lesson.starts_with("rational-") => {
            let (u, v) = (fraction(u), fraction(v));
            (both.with("u", &u).with("v", &v), field(lesson, &u, &v, &|exact| exact))
        }
        "real-digits" => {
            let (u, n) = (BigRational::new(signed(u), v + 1), small + 1);
            let w = if variant == "fixed" { (&u * b.pow(n)).trunc() / b.pow(n) } else { chop(&u, b, n).0 };
            (one("u", &BigInt::ZERO).with("u", u).with("precision", n), Some(format!("w = {w}")))
        }
        _ if lesson.starts_with("float-") => {
            float(lesson, variant, &fraction(u), &fraction(v), base, small % 3 + 1)
        }
        _ if lesson.starts_with("poly-") => {
            return polynomials(lesson, &coefficients(u, b), &coefficients(v, b));
        }
        _ => panic!("no oracle for {lesson}"),
    }]
}

pub fn normalized(v: &BigInt, b: &BigInt, double: bool) -> String {
    let top = |x: BigInt| digits(&x, b).pop().unwrap() + 1;
    let first = b / top(v.clone());
    let factor =
        (0..if double { 2 } else { 0 }).fold(first, |factor, _| (b * b - 1) / top(&factor * v) * factor);
    format!("factor = {factor}, w = {}", &factor * v)
}

/// The digits of a number, with every third value negative.
fn coefficients(x: &BigInt, b: &BigInt) -> Vec<BigRational> {
    digits(x, b)
        .into_iter()
        .map(|digit| if &digit % 3 == 2.into() { -digit / 2 } else { digit }.into())
        .collect()
}

pub fn convolution(u: &[BigRational], v: &[BigRational]) -> Vec<BigRational> {
    let entry = |k: usize| (0..u.len()).filter_map(|i| Some(&u[i] * v.get(k.checked_sub(i)?)?)).sum();
    (0..(u.len() + v.len()).saturating_sub(1)).map(entry).collect()
}

fn trimmed(mut w: Vec<BigRational>) -> Vec<BigRational> {
    while w.pop_if(|top| sign(top.numer()) == 0).is_some() {}
    w
}

fn sum(u: &[BigRational], factor: i32, v: &[BigRational]) -> Vec<BigRational> {
    let at = |x: &[BigRational], i: usize| x.get(i).cloned().unwrap_or_default();
    trimmed((0..u.len().max(v.len())).map(|i| at(u, i) + at(v, i) * BigInt::from(factor)).collect())
}

fn polynomials(lesson: &str, u: &[BigRational], v: &[BigRational]) -> Vec<Case> {
    let request = Request::new(lesson).with("u", list(u)).with("v", list(v));
    let w = match lesson {
        "poly-add" => sum(u, 1, v),
        "poly-subtract" => sum(u, -1, v),
        "poly-multiply" => trimmed(convolution(u, v)),
        _ => {
            let (mut q, mut r) = (Vec::new(), u.to_vec());
            while r.len() >= v.len() && !v.is_empty() {
                let term = [
                    vec![BigRational::default(); r.len() - v.len()],
                    vec![&r[r.len() - 1] / &v[v.len() - 1]],
                ]
                .concat();
                (q, r) = (sum(&q, 1, &term), sum(&r, -1, &convolution(&term, v)));
            }
            return vec![(request, (!v.is_empty()).then(|| format!("q = {}, r = {}", list(&q), list(&r))))];
        }
    };
    let residues = trimmed(w.iter().map(|entry| entry.numer().mod_floor(&4.into()).into()).collect());
    vec![
        (request.clone(), Some(format!("w = {}", list(&w)))),
        (request.with("modulus", 4), Some(format!("w = {}", list(&residues)))),
    ]
}

pub fn wrapped(u: &[BigRational], v: &[BigRational], variant: &str) -> Case {
    let mut w = convolution(u, v);
    if variant != "linear" {
        let high = w.split_off(u.len());
        w.iter_mut().zip(high).for_each(|(low, high)| *low += if variant == "cyclic" { high } else { -high });
    }
    (Request::new("convolution").with("u", list(u)).with("v", list(v)), Some(format!("w = {}", list(&w))))
}

/// Modulo 257, where 3 generates every residue. Complex values are left to the claim of the result.
fn transforms(u: &[BigRational]) -> Vec<Case> {
    let (request, n, m) =
        (Request::new("dft").with("u", list(u)), u.len().next_power_of_two() as u32, &BigInt::from(257));
    let power = |exponent: u32| BigInt::from(3).modpow(&(256 / n * exponent).into(), m);
    let value =
        |k: u32| (0..).zip(u).map(|(j, entry)| entry.numer() * power(j * k)).sum::<BigInt>().mod_floor(m);
    let exact = request.clone().with("modulus", m).with("root", power(1));
    vec![
        (exact, Some(format!("w = {}", list(&(0..n).map(value).collect::<Vec<_>>())))),
        (request.with("inverse", true), Some(String::new())),
    ]
}

/// 0, −1, 1, −2, 2, …
fn signed(x: &BigInt) -> BigInt {
    if x.is_odd() { -(x + 1u32) / 2 } else { x / 2 }
}

fn fraction(x: &BigInt) -> BigRational {
    let (top, bottom) = x.div_rem(&5.into());
    BigRational::new(signed(&top), [1, 6, 4, 9, 50][usize::try_from(bottom).unwrap()] * (x / 1000 + 1))
}

fn field(
    lesson: &str,
    u: &BigRational,
    v: &BigRational,
    round: &dyn Fn(BigRational) -> BigRational,
) -> Option<String> {
    let exact = match lesson.split_once('-')?.1 {
        "add" => u + v,
        "subtract" => u - v,
        "multiply" => u * v,
        "divide" => (sign(v.numer()) != 0).then(|| u / v)?,
        _ => return Some(format!("sign = {}", sign((u - v).numer()))),
    };
    Some(format!("w = {}", round(exact)))
}

/// x cut to n significant digits, and its exponent.
pub fn chop(x: &BigRational, b: &BigInt, n: u32) -> (BigRational, i32) {
    let power = |exponent: i32| BigRational::from(b.clone()).pow(exponent);
    let (size, mut exponent) = (x * BigInt::from(sign(x.numer())), 0);
    while size >= power(exponent) || size < power(exponent - 1) && sign(x.numer()) != 0 {
        exponent += if size >= power(exponent) { 1 } else { -1 };
    }
    ((x / power(exponent - n as i32)).trunc() * power(exponent - n as i32), exponent)
}

pub fn float(lesson: &str, variant: &str, u: &BigRational, v: &BigRational, base: u64, n: u32) -> Case {
    let request = Request::new(lesson).with("u", u).with("v", v).with("base", base).with("precision", n);
    let b = &BigInt::from(base);
    let ((x, e), (y, f)) = (chop(u, b, n), chop(v, b, n));
    let subtracts = sign(x.numer()) * sign(y.numer()) == if lesson == "float-add" { -1 } else { 1 };
    let result = match lesson {
        "float-add" | "float-subtract" if subtracts && e.abs_diff(f) >= n + 2 => Some(format!(
            "w = {}",
            if e > f {
                x
            } else if lesson == "float-add" {
                y
            } else {
                -y
            }
        )),
        // Its last place is left to the claim of the error.
        _ if variant == "newton" && sign(y.numer()) != 0 => Some(String::new()),
        _ => field(lesson, &x, &y, &|exact| chop(&exact, b, n).0),
    };
    (request, result)
}
