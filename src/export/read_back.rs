//! Whatever is printed or exported as a value is read back as that value.

use super::latex;
use crate::claim::Quantity;
use crate::lesson::CATALOGUE;
use crate::number::read::{Misread, Reader, Shape};
use crate::number::{Base, Complex, to_big, write};
use crate::study::{Json, Random};
use crate::text::{Language, Math};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

fn reader(language: Language, base: Base) -> Reader {
    language.reader(base, 1 << 16, 64)
}

/// As text and as LaTeX, in each language. What has digits left out is refused for that.
fn reads_back(math: &Math, base: Base, shape: Shape, agrees: impl Fn(&[RBig]) -> bool) {
    for language in Language::ALL {
        let math = language.math(math.clone());
        for text in [math.to_string(), format!(r"\({}\)", latex::math(&math))] {
            match reader(language, base).values(&text, shape) {
                Err(Misread::Shortened) => assert!(math.to_string().contains(['…', '⋯']), "{text}"),
                read => assert!(
                    read.as_ref().is_ok_and(|values| agrees(values)),
                    "{text} in {language:?}: {read:?}"
                ),
            }
        }
    }
}

fn fraction(random: &mut Random) -> RBig {
    let bottom = random.pick(&[1u64, 1, 3, 8, 1000, 12_345, 1 << 53]);
    let size = random.pick(&[10, 10_000, 1 << 60]);
    RBig::from_parts(IBig::from(random.below(2 * size)) - size, UBig::from(bottom))
}

#[test]
fn numerals_in_every_base() {
    let mut random = Random::new("numerals");
    for b in [2, 3, 8, 10, 11, 16, 36, 37, 100, 256, 1000, 1001, 1 << 16, 1 << 32] {
        let base = Base::new(b).unwrap();
        for length in (0..20).flat_map(|length| [length; 4]) {
            let digits = random.digits(length, b, length % 2 == 0);
            let value = RBig::from(to_big(&digits, base));
            reads_back(&Math::numeral(&digits, base), base, Shape::Integer, |read| read[0] == value);
        }
    }
}

#[test]
fn fractions_reals_and_complex_numbers() {
    let mut random = Random::new("fractions");
    for _ in 0..300 {
        let (value, other) = (fraction(&mut random), fraction(&mut random));
        for math in [Quantity::from(value.clone()).math(), Math::Number(write::pointed(&value))] {
            reads_back(&math, Base::TEN, Shape::Fraction, |read| read[0] == value);
        }
        let [x, y] = [value, other].map(|part| part.to_f64().value());
        let is_near = |read: Option<&RBig>, x: f64, error: f64| {
            (read.map_or(0.0, |read| read.to_f64().value()) - x).abs() <= error
        };
        for text in [write::exact(x), write::significant(x)] {
            reads_back(&Math::Number(text), Base::TEN, Shape::Fraction, |read| {
                is_near(read.first(), x, x.abs() / 20.0)
            });
        }
        let z = Math::Number(write::complex(Complex::new(x, y), 3));
        reads_back(&z, Base::TEN, Shape::Complex, |read| {
            is_near(read.first(), x, 1e-3) && is_near(read.get(1), y, 1e-3)
        });
    }
}

#[test]
fn polynomials() {
    let mut random = Random::new("polynomials");
    for length in (0..8).flat_map(|length| [length; 30]) {
        let mut values: Vec<_> = (0..length).map(|_| fraction(&mut random)).collect();
        values.push(random.pick(&[1, -1, 7]).into());
        let math = Math::polynomial(values.iter().map(write::fraction), "x");
        reads_back(&math, Base::TEN, Shape::Polynomial, |read| read == values);
    }
}

#[test]
fn every_result_as_a_text_and_as_json() {
    for about in CATALOGUE.iter().map(|entry| &entry.about) {
        for example in about.examples {
            let results = crate::run(&about.request(example.1)).unwrap().results;
            let Json::Object(members) = results.json() else { panic!("results are an object") };
            for (name, json) in members {
                let english = reader(Language::English, Base::TEN);
                let text = results.get(&name).unwrap();
                let entries = text.trim_matches(['[', ']']).split_terminator(", ");
                let wanted: Vec<_> =
                    entries.map(|entry| english.values(entry, Shape::Fraction).unwrap().remove(0)).collect();
                let shape = if text.starts_with('[') { Shape::Vector } else { Shape::Fraction };
                for text in [text, &json.to_string()] {
                    assert_eq!(english.values(text, shape).as_ref(), Ok(&wanted), "{text}");
                }
            }
        }
    }
}
