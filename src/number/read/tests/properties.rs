//! A random value, printed in each spelling and language, is read back.

use super::{CROATIAN, ENGLISH, UKRAINIAN};
use crate::number::read::{Reader, Shape};
use crate::number::{Base, from_big, write};
use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn reader() -> impl Strategy<Value = Reader> {
    select(vec![ENGLISH, CROATIAN, UKRAINIAN])
}

fn natural() -> impl Strategy<Value = UBig> {
    (any::<u128>(), 0..128u32).prop_map(|(bits, dropped)| (bits >> dropped).into())
}

fn fraction() -> impl Strategy<Value = RBig> {
    (-9999..9999i32, select(vec![1u32, 1, 2, 3, 7, 8, 12, 100, 990, 1000]))
        .prop_map(|(top, bottom)| RBig::from_parts(top.into(), bottom.into()))
}

fn grouped(digits: &str, length: usize, gap: &str) -> String {
    let groups = digits.as_bytes().rchunks(length).rev();
    groups.map(|group| std::str::from_utf8(group).unwrap()).collect::<Vec<_>>().join(gap)
}

/// With each digit taken from these ten.
fn in_digits(text: impl ToString, ten: &str) -> String {
    text.to_string()
        .chars()
        .map(|c| c.to_digit(10).and_then(|at| ten.chars().nth(at as usize)).unwrap_or(c))
        .collect()
}

/// The whole part, the decimals before the period, and the period.
fn expansion(size: &RBig) -> (IBig, String, String) {
    let (mut rests, mut digits, mut rest) = (Vec::new(), String::new(), size.fract());
    while !rest.is_zero() && !rests.contains(&rest) {
        let tenfold = &rest * RBig::from(10);
        rests.push(std::mem::replace(&mut rest, tenfold.fract()));
        digits += &tenfold.trunc().to_string();
    }
    let period = digits.split_off(rests.iter().position(|earlier| *earlier == rest).unwrap_or(digits.len()));
    (size.trunc(), digits, period)
}

/// Spellings of a fraction that need no brackets as an entry of a list.
fn spellings(value: &RBig, mark: char) -> Vec<String> {
    let (top, bottom) = (value.numerator().unsigned_abs(), value.denominator());
    let (whole, decimals, period) = expansion(&RBig::from_parts(top.clone().into(), bottom.clone()));
    let mut texts =
        vec![format!("{top}/{bottom}"), format!("{top}:{bottom}"), format!(r"\frac{{{top}}}{{{bottom}}}")];
    match (decimals.is_empty(), period.is_empty()) {
        (true, true) => texts.push(whole.to_string()),
        (_, true) => texts.extend([
            format!("{whole}{mark}{decimals}"),
            format!("{}e-{}", format!("{whole}{decimals}").trim_start_matches('0'), decimals.len()),
        ]),
        _ => texts.extend([
            format!("{whole}{mark}{decimals}({period})"),
            format!(r"{whole}{mark}{decimals}\overline{{{period}}}"),
        ]),
    }
    if !value.is_int() {
        texts.push(format!(r"{whole}\frac{{{}}}{{{bottom}}}", &top % bottom));
    }
    texts.into_iter().map(|text| if *value < RBig::ZERO { format!("−{text}") } else { text }).collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_whole_number(reader in reader(), n in natural(), b in 2..=36u32, wide in 2..=1u64 << 32) {
        let (plain, letters, base) = (n.to_string(), n.in_radix(b as u8).to_string(), Base::new(wide).unwrap());
        let listed = write::digits(&from_big(&n, base), base, usize::MAX);
        let mut texts = vec![
            format!("0x{n:X}"),
            format!("0b{}", grouped(&format!("{n:b}"), 4, " ")),
            format!("{n:o}_8"),
            format!("({letters})_{b}"),
            format!("{letters}{}", in_digits(b, "₀₁₂₃₄₅₆₇₈₉")),
            format!(r"$\mathtt{{{letters}}}_{{{b}}}$"),
            format!("({listed})_{wide}"),
            format!("{}{}{}0e{}", &plain[..1], reader.decimal_mark, &plain[1..], plain.len() - 1),
            format!("“{}”.", in_digits(&n, "٠١٢٣٤٥٦٧٨٩")),
            grouped(&plain, 12, "\r\n"),
        ];
        texts.extend([" ", "\u{202f}", "_", "'", r"\,"].map(|gap| grouped(&plain, 3, gap)));
        texts.extend(reader.group_mark.map(|mark| grouped(&plain, 3, &mark.to_string())));
        for text in texts {
            prop_assert_eq!(reader.integer(&text), Ok(n.clone().into()), "{}", text);
        }
        for base in [Base::new(b.into()).unwrap(), base] {
            let digits = from_big(&n, base);
            let typed = write::typed(&digits.clone().into(), base);
            // One digit alone is shown as a decimal number.
            for text in [typed].into_iter().chain((digits.len() > 1).then(|| write::digits(&digits, base, usize::MAX))) {
                prop_assert_eq!(Reader { base, ..reader }.values(&text, Shape::Digits), Ok(vec![n.clone().into()]), "{}", text);
            }
        }
    }

    #[test]
    fn a_fraction(reader in reader(), value in fraction()) {
        for text in spellings(&value, reader.decimal_mark) {
            prop_assert_eq!(reader.values(&text, Shape::Fraction), Ok(vec![value.clone()]), "{}", text);
        }
    }

    #[test]
    fn a_list(reader in reader(), entries in prop::collection::vec((fraction(), any::<usize>()), 2..7)) {
        let pick = |(value, at): &(RBig, usize)| {
            let mut texts = spellings(value, reader.decimal_mark);
            texts.swap_remove(at % texts.len())
        };
        let (texts, values): (Vec<_>, Vec<_>) = entries.iter().map(|entry| (pick(entry), entry.0.clone())).unzip();
        for parting in [", ", "; ", ";", " ", "\t", "\n"] {
            let text = format!("[{}]", texts.join(parting));
            // Between spaces, a decimal comma may be refused. It is never misread.
            match reader.values(&text, Shape::Vector) {
                Ok(read) => prop_assert_eq!(&read, &values, "{}", text),
                Err(_) => prop_assert!(parting.trim().is_empty() && text.contains(','), "{}", text),
            }
        }
    }

    #[test]
    fn a_polynomial(
        reader in reader(),
        mut values in prop::collection::vec(fraction(), 1..7),
        letter in select(vec!['x', 't', 'n', 'λ', 'х', '𝑧']),
        at in any::<usize>(),
    ) {
        values.push(RBig::ONE);
        let styles: [fn(&str, char, usize) -> String; 5] = [
            |c, x, k| format!("{c}{x}^{k}"),
            |c, x, k| format!("{c} {x}{}", in_digits(k, "⁰¹²³⁴⁵⁶⁷⁸⁹")),
            |c, x, k| format!("{x}**{k}*({c})"),
            |c, x, k| format!(r"\left({c}\right)\cdot {x}^{{{k}}}"),
            |c, x, k| format!("({c}){}", format!("({x})").repeat(k)),
        ];
        for style in styles {
            let term = |(power, value)| {
                let texts = spellings(value, reader.decimal_mark);
                // In `3:4x` the x may be part of the divisor.
                style(&texts[at % texts.len()].replace(':', "/"), letter, power)
            };
            let text = values.iter().enumerate().rev().map(term).collect::<Vec<_>>().join(" + ");
            prop_assert_eq!(reader.values(&text, Shape::Polynomial), Ok(values.clone()), "{}", text);
        }
    }

    #[test]
    fn any_text(texts in prop::collection::vec(prop::collection::vec(select(PIECES.split('|').collect::<Vec<_>>()), 0..9), 8)) {
        texts.iter().for_each(|pieces| crate::fuzz::numbers(&pieces.concat()));
    }
}

const PIECES: &str = r#"0|1|2|7|16|234|000|99999| | |,|.|;|_|'|"|+|-|*|/|:|^|!|(|)|[|]|{|}|x|i|e|b|0x|²|₂|½|<<|=|\frac|{,}|\|×|√|é|̅"#;
