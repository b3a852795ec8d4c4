//! The answers to questions without a player, by `num-bigint` and from the operands alone.

use crate::request::Request;
use crate::study::tests::oracle::{cases, chop, convolution, digits, float, list, normalized, wrapped};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

fn fraction(text: &str) -> BigRational {
    let Some((whole, places)) = text.split_once('.') else { return text.parse().unwrap() };
    BigRational::new(format!("{whole}{places}").parse().unwrap(), BigInt::from(10).pow(places.len() as u32))
}

struct Operands<'a>(&'a Request);

impl Operands<'_> {
    fn fraction(&self, name: &str) -> BigRational {
        fraction(self.0.get(name).unwrap_or("0"))
    }

    fn whole(&self, name: &str) -> BigInt {
        self.fraction(name).to_integer()
    }

    fn count(&self, name: &str) -> u32 {
        self.whole(name).try_into().unwrap()
    }

    fn entries(&self, name: &str) -> Vec<BigRational> {
        self.0
            .get(name)
            .unwrap()
            .trim_matches(['[', ']'])
            .split(',')
            .map(|entry| fraction(entry.trim()))
            .collect()
    }
}

/// The results of a complete request, as `name = value`, for the lessons of the shipped homework.
pub fn results(request: &Request) -> String {
    let (given, lesson, variant) =
        (Operands(request), request.get("lesson").unwrap(), request.get("variant").unwrap_or(""));
    let (b, base) = (&given.whole("base"), given.whole("base").try_into().unwrap());
    match lesson {
        "convolution" => wrapped(&given.entries("u"), &given.entries("v"), variant).1.unwrap(),
        "dft" => {
            let (u, root, m) = (given.entries("u"), given.whole("root"), given.whole("modulus"));
            let value =
                |k: u32| (0..).zip(&u).map(|(j, entry)| entry.numer() * root.pow(j * k)).sum::<BigInt>() % &m;
            format!("w = {}", list(&(0..u.len() as u32).map(value).collect::<Vec<_>>()))
        }
        "normalize" => normalized(&given.whole("v"), b, false),
        "real-digits" => format!("w = {}", chop(&given.fraction("u"), b, given.count("precision")).0),
        _ if lesson.starts_with("float-") => {
            float(lesson, variant, &given.fraction("u"), &given.fraction("v"), base, given.count("precision"))
                .1
                .unwrap()
        }
        _ => cases(lesson, variant, &given.whole("u"), &given.whole("v"), base).remove(0).1.unwrap(),
    }
}

/// The value on the way that has this label, such as `c_2`. `legend` has what the question states besides the operands.
pub fn working(request: &Request, label: &str, legend: &[BigInt]) -> BigInt {
    let (given, lesson, variant) =
        (Operands(request), request.get("lesson").unwrap(), request.get("variant").unwrap_or(""));
    let (name, index) = label.split_once('_').unwrap_or((label, ""));
    let (u, v, b, i) =
        (&given.whole("u"), &given.whole("v"), &given.whole("base"), index.parse().unwrap_or(0));
    let low = |x: &BigInt, places| x % b.pow(places);
    let pieces =
        |x: &BigInt, size: &BigInt| digits(x, size).into_iter().map(BigRational::from).collect::<Vec<_>>();
    let entry =
        |list: &[BigRational], k: u32| list.get(k as usize).map_or(BigInt::ZERO, BigRational::to_integer);
    let at = |x: &BigInt, size: &BigInt, point: &BigInt| {
        digits(x, size).iter().rev().fold(BigInt::ZERO, |sum, digit| sum * point + digit)
    };
    match (lesson, name) {
        ("add", _) => (low(u, i + 1) + low(v, i + 1)) / b.pow(i + 1),
        ("subtract", _) => (low(u, i + 1) - low(v, i + 1)).div_floor(&b.pow(i + 1)),
        ("multiply-digit", _) => low(u, i + 1) * v / b.pow(i + 1),
        ("multiply", "s") if variant == "rows" => u * low(v, i + 1),
        ("multiply", "s") => u * (v / b.pow(i)),
        ("peasant", _) => (0..u.bits()).filter(|&bit| u.bit(bit)).take(i as usize).map(|bit| v << bit).sum(),
        ("divide-digit", _) => u / b.pow(i) % v,
        ("quotient-digit", _) => estimate(u, v, b, index == "L"),
        ("divide", _) => {
            let d = b / (digits(v, b).pop().unwrap() + 1);
            let (u, v) = (u * &d, v * &d);
            let part = &u / b.pow(i + 1) % &v * b + &u / b.pow(i) % b;
            let rounds_up = digits(&v, b).iter().rev().nth(1).is_some_and(|second| second * 2 >= *b);
            if name == "d" {
                d
            } else {
                estimate(&part, &v, b, variant == "lower" || variant == "rounded" && rounds_up)
            }
        }
        ("karatsuba", _) => {
            let [(u1, u0), (v1, v0)] = [u, v].map(|x| x.div_rem(&b.pow((&legend[0]).try_into().unwrap())));
            [&u0 * &v1 + &u1 * &v0, (&u1 + &u0) * (&v1 + &v0), u0 * v0, u1 * v1][i as usize].clone()
        }
        ("toom", _) => {
            [u, v].map(|x| at(x, &b.pow((&legend[0]).try_into().unwrap()), &i.into())).iter().product()
        }
        ("modular-multiply", _) => u * v % index.parse::<BigInt>().unwrap(),
        ("fft-multiply", "n") => {
            (digits(u, b).len() + digits(v, b).len() - 1).next_power_of_two().max(2).into()
        }
        ("ntt-multiply", "û") => at(u, b, &legend[0].pow(i)) % &legend[1],
        (_, "z") => entry(&convolution(&pieces(u, b), &pieces(v, b)), i),
        ("schonhage-strassen", _) => {
            let [n, l] = [0, 1].map(|at| u32::try_from(&legend[at]).unwrap());
            let [u, v] = [u, v].map(|x| pieces(&(x % ((BigInt::from(1) << n) + 1)), &(BigInt::from(1) << l)));
            entry(&convolution(&u, &v), i) - entry(&convolution(&u, &v), i + n / l)
        }
        ("gcd", _) => {
            let [x, y] = [u, v].map(|x| BigInt::from(x.magnitude().clone()));
            (0..i).fold((x.clone().max(y.clone()), x.min(y)), |(x, y), _| (y.clone(), x % y)).1
        }
        (_, "m" | "g") => {
            let n = given.count("precision");
            let (w, g) = chop(&fraction(&results(request)["w = ".len()..]), b, n);
            if name == "g" {
                g.into()
            } else {
                (w * BigRational::from(b.clone()).pow(n as i32 - g)).to_integer().magnitude().clone().into()
            }
        }
        _ => {
            let (u, v) = (given.fraction("u"), given.fraction("v"));
            let exact = if lesson == "rational-add" { &u + &v } else { &u - &v };
            match label {
                "d" => u.denom().gcd(v.denom()),
                "t" => (exact * u.denom().lcm(v.denom())).to_integer(),
                "d_1" => u.numer().gcd(v.denom()),
                "d_2" => v.numer().gcd(u.denom()),
                _ => panic!("no oracle for {label} in {lesson}"),
            }
        }
    }
}

fn estimate(u: &BigInt, v: &BigInt, b: &BigInt, is_lower: bool) -> BigInt {
    let place = b.pow(digits(v, b).len() as u32 - 1);
    (u / &place / (v / &place + u8::from(is_lower))).min(b - 1)
}
