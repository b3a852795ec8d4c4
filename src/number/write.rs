//! Numbers as short texts.

use super::{Base, Complex, Digit, Integer};
use dashu_int::UBig;
use dashu_int::ops::EstimatedLog2;
use dashu_int::ops::UnsignedAbs;
use dashu_ratio::RBig;

pub const MINUS: char = '−';

/// A signed number with a true minus sign.
pub fn signed(value: impl ToString) -> String {
    value.to_string().replace('-', "−")
}

/// `-3/4`, or `5`.
pub fn fraction(value: &RBig) -> String {
    if value.is_int() {
        value.numerator().to_string()
    } else {
        format!("{}/{}", value.numerator(), value.denominator())
    }
}

/// `97.86` where the decimals soon end, `1/3` where that is short, and else `0.0009472…`.
pub fn pointed(value: &RBig) -> String {
    let (size, plain) = (value.numerator().unsigned_abs(), fraction(value));
    let shift = 14 - (size.to_string().len() as isize - value.denominator().to_string().len() as isize);
    let scaled =
        RBig::from_parts(size.into(), value.denominator().clone()) * RBig::from(UBig::from(10u8)).pow(shift);
    if value.is_zero() || !scaled.is_int() && plain.len() <= 7 {
        return signed(plain);
    }
    let all = scaled.trunc().to_string();
    let (digits, more) = if scaled.is_int() { (all.trim_end_matches('0'), "") } else { (&all[..7], "…") };
    let size = match all.len() as isize - shift {
        whole @ -6..=0 => format!("0.{}{digits}{more}", "0".repeat(whole.unsigned_abs())),
        whole @ 1.. if (whole as usize) < digits.len() => {
            format!("{}.{}{more}", &digits[..whole as usize], &digits[whole as usize..])
        }
        1..=15 if value.is_int() => return signed(plain),
        whole => format!(
            "{}{more}e{}",
            format!("{}.{}", &digits[..1], &digits[1..]).trim_end_matches('.'),
            whole - 1
        ),
    };
    signed(if *value < RBig::ZERO { format!("-{size}") } else { size })
}

/// `text` in at most `room` characters, with its middle left out if need be.
pub fn shorten(text: &str, room: usize) -> String {
    let length = text.chars().count();
    if length <= room.max(3) {
        return text.to_owned();
    }
    let tail = (room.max(3) - 1) / 2;
    let head: String = text.chars().take(room.max(3) - 1 - tail).collect();
    format!("{head}…{}", text.chars().skip(length - tail).collect::<String>())
}

/// The digits from the leading one down, in about `room` characters. Above base ten each digit is
/// a decimal number, and spaces part them.
pub fn digits(digits: &[Digit], base: Base, room: usize) -> String {
    let gap = if base.get() > 10 { " " } else { "" };
    let write = |digits: &[Digit]| digits.iter().rev().map(Digit::to_string).collect::<Vec<_>>().join(gap);
    if digits.is_empty() {
        return "0".to_owned();
    }
    if digits.len() <= room {
        let whole = write(digits);
        if whole.len() <= room || digits.len() == 1 {
            return whole;
        }
    }
    let width = base.max_digit().to_string().len() + gap.len();
    let kept = (room.saturating_sub(1) / width).clamp(1, digits.len() - 1);
    let (head, tail) = (kept.div_ceil(2), kept / 2);
    format!("{}…{}", write(&digits[digits.len() - head..]), write(&digits[..tail]))
}

/// With a letter for each digit past 9, in a base of up to 16.
pub fn lettered(digits: &[Digit], base: Base) -> Option<String> {
    let letter = |&digit: &Digit| Some(char::from_digit(digit, 16)?.to_ascii_uppercase());
    let digits = if digits.is_empty() { &[0] } else { digits };
    digits.iter().rev().map(letter).collect::<Option<_>>().filter(|_| base.get() <= 16)
}

/// Every digit, as the reader takes them in the working base: with letters up to base 36.
pub fn typed(number: &Integer, base: Base) -> String {
    let size = match u32::try_from(base.get()) {
        Ok(b @ ..=36) if number.sign() != 0 => {
            number.magnitude().iter().rev().filter_map(|&digit| char::from_digit(digit, b)).collect()
        }
        _ => digits(number.magnitude(), base, usize::MAX),
    };
    if number.is_negative() { format!("-{size}") } else { size }
}

/// `x` to `places` decimals, without trailing zeros.
pub fn real(x: f64, places: usize) -> String {
    let text = format!("{x:.places$}");
    let text = if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".to_owned() } else { signed(text) }
}

/// `x` with every digit that tells it from its neighbours, unless it is mere noise around zero.
pub fn exact(x: f64) -> String {
    if x.abs() < 1e-4 { rough(x) } else { signed(x) }
}

/// `x` to about six significant digits, or three where it needs an exponent.
pub fn significant(x: f64) -> String {
    match x.abs() {
        0.0 => "0".to_owned(),
        size @ 1e-4..1e9 => real(x, (5.0 - size.log10().floor()).max(0.0) as usize),
        _ => signed(format!("{x:.2e}")),
    }
}

/// The same for a fraction, which may be too large or too small for a float.
pub fn significant_of(x: &RBig) -> String {
    let near = x.to_f64().value();
    if near.is_normal() || x.is_zero() {
        return significant(near);
    }
    let exponent = (f64::from(x.log2_est()) * std::f64::consts::LOG10_2) as isize;
    let scaled = format!("{:.2e}", (x / RBig::from(10).pow(exponent)).to_f64().value());
    let (digits, rest) = scaled.split_once('e').unwrap_or((&scaled, "0"));
    signed(format!("{digits}e{}", exponent + rest.parse::<isize>().unwrap_or(0)))
}

/// `x` to about two significant digits.
pub fn rough(x: f64) -> String {
    if x == 0.0 || x.abs() >= 0.01 { real(x, 2) } else { signed(format!("{x:.1e}")) }
}

/// `z` to `places` decimals, without a part that rounds to zero.
pub fn complex(z: Complex, places: usize) -> String {
    let (re, im) = (real(z.re, places), real(z.im.abs(), places));
    let unit = if im == "1" { "i".to_owned() } else { format!("{im}i") };
    match (re == "0", z.im < 0.0) {
        _ if im == "0" => re,
        (true, false) => unit,
        (true, true) => format!("{MINUS}{unit}"),
        (false, false) => format!("{re}+{unit}"),
        (false, true) => format!("{re}{MINUS}{unit}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fraction_beyond_the_floats_keeps_its_size() {
        let huge = RBig::from(10).pow(400);
        let written = [RBig::from(-7) * &huge, RBig::ONE / (RBig::from(3) * huge), RBig::ZERO]
            .map(|x| significant_of(&x));
        assert_eq!(written, ["−7.00e400", "3.33e−401", "0"]);
    }

    #[test]
    fn long_numbers_keep_both_ends() {
        assert_eq!(digits(&[9, 8, 7, 6, 5, 4, 3, 2, 1], Base::TEN, 9), "123456789");
        assert_eq!(digits(&[9, 8, 7, 6, 5, 4, 3, 2, 1], Base::TEN, 6), "123…89");
        assert_eq!(digits(&[255, 0, 12], Base::new(256).unwrap(), 20), "12 0 255");
        assert_eq!(digits(&[], Base::TEN, 5), "0");
        assert_eq!(shorten("123456789", 5), "12…89");
    }

    #[test]
    fn a_fraction_is_pointed_exactly_or_says_that_it_is_cut() {
        let fractions =
            ["4893/50", "-51/512", "1/3", "97/102397", "1200", "3/10000000000", "100000000000/7", "0"];
        let written = ["97.86", "−0.099609375", "1/3", "0.0009472933…", "1200", "3e−10", "1.428571…e10", "0"];
        assert_eq!(fractions.map(|fraction| pointed(&fraction.parse().unwrap())), written);
    }

    #[test]
    fn complex_numbers_drop_what_rounds_to_zero() {
        let written = [(4.414, 2.414), (2.0, 1e-17), (-1e-17, -1.0), (-0.001, 0.0), (10.0, -3.0)]
            .map(|(re, im)| complex(Complex::new(re, im), 2));
        assert_eq!(written, ["4.41+2.41i", "2", "−i", "0", "10−3i"]);
    }
}
