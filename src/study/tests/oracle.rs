//! What each lesson must give, by `num-bigint`, which neither the algorithms nor the claims use.

use crate::request::Request;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

/// A request, and its results, or nothing where the operation is not defined.
pub type Case = (Request, Option<String>);

fn digits(x: &BigInt, b: &BigInt) -> Vec<BigInt> {
    let quotients = std::iter::successors(Some(x.clone()), |q| Some(q / b));
    quotients.take_while(|q| *q != BigInt::ZERO).map(|q| q % b).collect()
}

fn list<T: ToString>(entries: &[T]) -> String {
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
        "multiply" | "peasant" | "karatsuba" | "fft-multiply" => (both, product),
        "divide-digit" => (both, division(v).filter(|_| v < b)),
        "quotient-digit" => (both, division(v).filter(|_| *u < v * b)),
        "divide" => (both, division(v)),
        "normalize" => {
            (one("v", u), (sign(u) > 0).then(|| normalized(u, b, variant == "double" && base > 2)))
        }
        _ if lesson.starts_with("poly-") => {
            return polynomials(lesson, &coefficients(u, b), &coefficients(v, b));
        }
        _ => panic!("no oracle for {lesson}"),
    }]
}

fn normalized(v: &BigInt, b: &BigInt, double: bool) -> String {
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

fn convolution(u: &[BigRational], v: &[BigRational]) -> Vec<BigRational> {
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
