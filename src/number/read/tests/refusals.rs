use super::{CROATIAN, ENGLISH, in_base, read};
use crate::number::read::Misread::{self, *};
use crate::number::read::Shape::{self, Complex, Digits, Integer, Polynomial, Vector};

#[test]
fn a_text_with_two_readings_is_refused_with_both() {
    let fraction = Shape::Fraction;
    let cases = [
        (ENGLISH, Integer, "2^2 7", ["2^27", "2^2*7"]),
        (ENGLISH, Integer, "2^3 125", ["2^3125", "2^3*125"]),
        (ENGLISH, Integer, "4100\t588", ["4100588", "4100*588"]),
        (ENGLISH, Integer, "2,500*10^6", ["2500*10^6", "2.500*10^6"]),
        (CROATIAN, Integer, "2.500*10^6", ["2500*10^6", "2,500*10^6"]),
        (ENGLISH, fraction, "3.14_15", ["(3.14)_15", "3.1415"]),
        (ENGLISH, fraction, "0.1 (6)", ["0.1(6)", "0.1*(6)"]),
        (ENGLISH, Polynomial, "x^2 -\n- x", ["x^2 - x", "x^2 + x"]),
        (ENGLISH, Vector, "1,2\n3,4,5", ["1,23,4,5", "1,2, 3,4,5"]),
        (ENGLISH, Vector, "1; 200\n300", ["1; 200300", "1; 200; 300"]),
        (ENGLISH, Vector, "1 500\n2", ["[1, 500, 2]", "[1500, 2]"]),
        (in_base(16), Digits, "1e+6", ["(1e)_16+6", "(1000000)_10"]),
        (ENGLISH, Integer, "2 64", ["264", "2*64"]),
        (ENGLISH, Integer, "1011 2", ["10112", "1011*2"]),
        (ENGLISH, Integer, "4 5 6", ["456", "4*5*6"]),
        (ENGLISH, Integer, "1011(2)", ["1011_(2)", "1011*(2)"]),
        (ENGLISH, Integer, "(2+3)2", ["(2+3)^2", "(2+3)*2"]),
        (ENGLISH, Integer, "12_34", ["(12)_34", "1234"]),
        (ENGLISH, Integer, "0×20", ["0x20", "0*20"]),
        (ENGLISH, Integer, "0x10 2", ["0x102", "0x10*0x2"]),
        (ENGLISH, Integer, "6/2(1+2)", ["(6/2)(1+2)", "6/(2(1+2))"]),
        (ENGLISH, Integer, "8÷2(2+2)", ["(8÷2)(2+2)", "8÷(2(2+2))"]),
        (ENGLISH, fraction, "6!/3!2!", ["(6!/3!)*2!", "6!/(3!2!)"]),
        (ENGLISH, Integer, "1<<8-1", ["(1<<8)-1", "1<<(8-1)"]),
        (ENGLISH, Integer, "1+1<<8", ["(1+1)<<8", "1+(1<<8)"]),
        (ENGLISH, fraction, "3/4 5", ["3/45", "3/4*5"]),
        (ENGLISH, fraction, "3/4\n5", ["3/45", "3/4*5"]),
        (ENGLISH, fraction, "1 5/2", ["(1+5/2)", "15/2"]),
        (ENGLISH, fraction, "1 125/250", ["(1+125/250)", "1125/250"]),
        (ENGLISH, fraction, r"2\frac32", ["(2+3/2)", "2*3/2"]),
        (ENGLISH, fraction, "0.5 1", ["0.51", "0.5*1"]),
        (ENGLISH, Polynomial, "x^3 2", ["x^32", "x^3*2"]),
        (ENGLISH, Polynomial, "x³ 2", ["x^(3)+2", "x^(3)*2"]),
        (ENGLISH, Polynomial, "3x2+1", ["3x^2+1", "3x*2+1"]),
        (ENGLISH, Vector, "1 234", ["[1, 234]", "[1234]"]),
        (ENGLISH, Vector, "1,234", ["[1, 234]", "[1234]"]),
        (ENGLISH, Vector, "[1,000]", ["[1, 0]", "[1000]"]),
        (ENGLISH, Vector, "2 1/2", ["[2, 1/2]", "[5/2]"]),
        (ENGLISH, Vector, "[1,000, 2]", ["[1, 0, 2]", "[1000, 2]"]),
        (ENGLISH, Vector, "[2,5, 3,5]", ["[2, 5, 3, 5]", "[5/2, 7/2]"]),
        (CROATIAN, Vector, "2,5", ["[2, 5]", "[5/2]"]),
        (CROATIAN, Vector, "2,5 -1,5", ["[2, 4, 5]", "[5/2, -3/2]"]),
        (in_base(2), Digits, "11+1", ["(11)_2+1", "(11)_10+1"]),
        (in_base(16), Digits, "10^12", ["(10)_16^12", "(10)_10^12"]),
    ];
    for (reader, shape, text, readings) in cases {
        assert_eq!(read(reader, shape, text), Err(Ambiguous(readings.map(String::from))), "{text}");
        let [one, other] = readings.map(|reading| read(reader, shape, reading).expect(reading));
        assert_ne!(one, other, "{text}");
    }
}

#[test]
fn each_refusal_names_its_cause() {
    let no_digit = |digit: &str, base| NoSuchDigit { digit: digit.into(), base };
    let at = |what: &str| Unexpected(what.into());
    let refusals: &[(Shape, &str, Misread)] = &[
        (Integer, " \u{200b}|\"\"|u =|.", Empty),
        (Integer, "7x", at("x")),
        (Integer, "5!!", at("!")),
        (Integer, "[1,,2]|12, 345|[-1, 2]", at(",")),
        (Integer, "$5", at("$")),
        (Integer, "2+2=5", at("=")),
        (Integer, r"\pi", at(r"\pi")),
        (Integer, "√4", at("√")),
        (Integer, r"2^|(2|0x|\frac{1}", Unfinished),
        (Integer, "1,23,456|1.2.3|0.5 1.5|1.0.1_2", Grouping),
        (Integer, r"123…89|0.333...|1\ldots9", Shortened),
        (Integer, "0b102|102_2|(102)₂", no_digit("2", 2)),
        (Integer, "[3, 10]", no_digit("10", 10)),
        (Integer, "(2 17)_16", no_digit("17", 16)),
        (Integer, "(11)_1|1011_1|11_{0}|(1)_4294967297", NoSuchBase),
        (Integer, "7/2|2,5|0,750|1 1/2|1 234,567", Fraction),
        (Integer, "5.678|5.000", DecimalMark('.')),
        (Integer, "1/0|0^-1", DivisionByZero),
        (Integer, "4^0.5", Operand('^')),
        (Integer, "(-3)!|0.5!", Operand('!')),
        (Digits, "1a", no_digit("a", 10)),
        (Polynomial, "x^-1|2^x|(x+1)^(1/2)", Operand('^')),
        (Polynomial, "1/x|(x^2-1)/(x-1)", DivisionByLetter),
        (Polynomial, "x+y", TwoLetters(['x', 'y'])),
        (Polynomial, "2π", at("π")),
        (Polynomial, "e^2+2e+1", at("e")),
        (Vector, "2*[1,2]|[1] 1 2 3", at("[")),
        (Vector, r"\begin{bmatrix}1&2\\3&4\end{bmatrix}", at(r"\\")),
        (Integer, "255 (0xff)", at("(")),
        (Integer, "~0", at("~")),
        (Polynomial, "[x, 1]", at("x")),
        (Polynomial, "(x^2)'", at("'")),
        (Vector, "1+2i|[1, i]", at("i")),
        (Vector, "[1, 2; 3, 4]|1,,2", at(",")),
        (Complex, "2+x", at("x")),
        (Complex, "√-1|√i", Operand('√')),
    ];
    for (shape, texts, misread) in refusals {
        for text in texts.split('|') {
            assert_eq!(read(ENGLISH, *shape, text).as_ref(), Err(misread), "{text}");
        }
    }
    assert_eq!(read(CROATIAN, Integer, "5,678"), Err(DecimalMark(',')));
}
