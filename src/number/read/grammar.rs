//! Recursive descent over the tokens:
//!
//! ```text
//! entries  = sum { parting sum } [ parting ]
//! sum      = product { ("+" | "-") product } | product { "<<" power }
//! product  = quotient { ("*" | "÷") quotient }
//! quotient = power { [ "/" ] power }
//! power    = ("+" | "-" | "√") power | atom [ "!" ] [ "^" power ]
//! atom     = numeral | letter | "(" sum ")" | ("\frac" | "\binom") atom atom
//! ```
//!
//! Where custom does not settle what binds to what, the text is refused with both readings.

use super::token::{BINOMIAL, FRACTION, Kind, PARTING, SHIFT, Token};
use super::{Expression, Limit, Misread, Read};
use std::ops::Range;

pub const MAX_DEPTH: usize = 32;

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    at: usize,
    depth: usize,
}

pub fn entries(text: &str, tokens: &[Token]) -> Read<Vec<Expression>> {
    let mut parser = Parser { text, tokens, at: 0, depth: 0 };
    let mut entries = vec![parser.sum()?];
    while parser.accept(&[PARTING]).is_some() && parser.at < tokens.len() {
        entries.push(parser.sum()?);
    }
    if parser.at < tokens.len() { Err(parser.surprise()) } else { Ok(entries) }
}

fn gathered(mut parts: Vec<Expression>, gather: fn(Vec<Expression>) -> Expression) -> Expression {
    if parts.len() == 1 { parts.remove(0) } else { gather(parts) }
}

impl Parser<'_> {
    fn sum(&mut self) -> Read<Expression> {
        let first = self.at;
        let mut terms = vec![self.product()?];
        let mut last = first;
        while let Some(sign) = self.accept(&['+', '-']) {
            last = self.at;
            let term = self.product()?;
            terms.push(if sign == '-' { term.negative() } else { term });
        }
        let mut factors = vec![gathered(terms, Expression::Sum)];
        // Languages differ on whether a shift binds more tightly than a sum or a product.
        while self.accept(&[SHIFT]).is_some() {
            let count = self.at;
            factors.push(Expression::Small(2).raised(self.power()?));
            if last > first {
                return Err(self.either_bracketed(first..count - 1, last..self.at));
            }
            if self.accept(&['+', '-', '*', '/', '÷']).is_some() {
                let end = self.at - 1;
                self.product()?;
                return Err(self.either_bracketed(first..end, count..self.at));
            }
        }
        Ok(gathered(factors, Expression::Product))
    }

    fn product(&mut self) -> Read<Expression> {
        let first = self.at;
        let mut factors = Vec::new();
        self.quotient(&mut factors, None)?;
        while let Some(sign) = self.accept(&['*', '÷']) {
            let mut own = Vec::new();
            self.quotient(&mut own, (sign == '÷').then_some(first))?;
            let factor = gathered(own, Expression::Product);
            factors.push(if sign == '÷' { factor.inverse() } else { factor });
        }
        Ok(gathered(factors, Expression::Product))
    }

    /// Factors with a slash between them, or nothing. If they divide something, `dividend` is where that begins.
    fn quotient(&mut self, factors: &mut Vec<Expression>, dividend: Option<usize>) -> Read<()> {
        let (first, mut last, mut is_divisor) = (self.at, self.at, dividend.is_some());
        factors.push(self.power()?);
        loop {
            let next = self.at;
            if self.accept(&['/']).is_some() {
                (last, is_divisor) = (self.at, true);
                factors.push(self.power()?.inverse());
                continue;
            }
            if !self.tokens.get(next).is_some_and(|token| {
                token.sign().is_none_or(|sign| matches!(sign, '(' | '[' | '{' | '√' | FRACTION | BINOMIAL))
            }) {
                return Ok(());
            }
            self.check_side_by_side(last)?;
            factors.push(self.power()?);
            // `1/2x` is half of x, since 1/(2x) is no polynomial. But `6/2(1+2)` is 9 to some and 1 to others.
            if is_divisor && (dividend.is_some() || !self.has_letter(next..self.at)) {
                return Err(self.either_bracketed(dividend.unwrap_or(first)..next, last..self.at));
            }
            (last, is_divisor) = (next, false);
        }
    }

    /// Refuses to take the next factor as one where a sign or a script may have been lost before it.
    /// The factor before it begins at `first`.
    fn check_side_by_side(&self, first: usize) -> Read<()> {
        let (before, next) = (&self.tokens[self.at - 1], &self.tokens[self.at..]);
        let gap = before.place.end..next[0].place.start;
        let either = |other| Err(Misread::either(self.text, gap.clone(), [other, "*"]));
        let is_numeral =
            |token: Option<&Token>| token.is_some_and(|token| matches!(token.kind, Kind::Numeral(_)));
        let is_plain = |token: &Token| self.source(token).bytes().all(|c| c.is_ascii_digit());
        if let [open, base, close, ..] = next
            && (open.sign(), close.sign()) == (Some('('), Some(')'))
            && is_plain(before)
            && is_plain(base)
            && self.source(before).len() > 1
            && self.source(base).parse().is_ok_and(|base: u32| {
                (2..=36).contains(&base) && self.source(before).chars().all(|c| c.is_digit(base))
            })
        {
            // Some schools write a base so: 1011(2).
            return either("_");
        }
        if let [open, period, close, ..] = next
            && (open.sign(), close.sign()) == (Some('('), Some(')'))
            && is_numeral(Some(before))
            && is_numeral(Some(period))
            && !gap.is_empty()
        {
            // `0.1 (6)` may have a period, and `255 (0xff)` says one number twice.
            match (self.source(before).contains(['.', ',']), is_plain(period)) {
                (true, true) => return either(""),
                (_, false) => return Err(Misread::at("(")),
                _ => {}
            }
        }
        if !is_numeral(next.get(usize::from(next[0].sign() == Some('{')))) {
            return Ok(());
        }
        let is_power = self.tokens[first..self.at].iter().any(|token| token.sign() == Some('^'));
        match before.sign() {
            Some('!') => Ok(()),
            Some(_) if self.closes_exponent() && !self.has_letter(first..self.at) => Ok(()),
            None if (is_plain(before) || self.source(before).ends_with('.')) && !gap.is_empty() => either(""),
            _ if is_power || is_numeral(Some(before)) || before.sign() == Some('}') => either("+"),
            _ => either("^"),
        }
    }

    /// Whether the last token is the bracket that ends an exponent.
    fn closes_exponent(&self) -> bool {
        let mut depth = 0;
        let mut earlier = self.tokens[..self.at].iter().rev().map(Token::sign);
        earlier.find(|sign| {
            depth += i32::from(matches!(sign, Some(')' | ']' | '}')))
                - i32::from(matches!(sign, Some('(' | '[' | '{')));
            depth == 0
        });
        earlier.next() == Some(Some('^'))
    }

    fn power(&mut self) -> Read<Expression> {
        self.deeper(|parser| {
            match parser.accept(&['+', '-', '√']) {
                Some('-') => return Ok(parser.power()?.negative()),
                Some('√') => return Ok(Expression::Root(parser.power()?.into())),
                Some(_) => return parser.power(),
                None => {}
            }
            let mut value = parser.atom()?;
            if parser.accept(&['!']).is_some() {
                value = Expression::Factorial(value.into());
            }
            Ok(if parser.accept(&['^']).is_some() { value.raised(parser.power()?) } else { value })
        })
    }

    fn atom(&mut self) -> Read<Expression> {
        let token = self.tokens.get(self.at).ok_or(Misread::Unfinished)?;
        self.at += 1;
        let close = match token.kind {
            Kind::Numeral(ref numeral) => return Ok(numeral.value.clone()),
            Kind::Letter => return Ok(Expression::Letter),
            Kind::Sign(sign @ (FRACTION | BINOMIAL)) => {
                let (top, bottom) = (self.deeper(Self::argument)?, self.deeper(Self::argument)?);
                return Ok(if sign == FRACTION {
                    top.over(bottom)
                } else {
                    Expression::Binomial([top, bottom].into())
                });
            }
            Kind::Sign('(') => ')',
            Kind::Sign('[') => ']',
            Kind::Sign('{') => '}',
            Kind::Sign(_) => return Err(Misread::at(self.source(token))),
        };
        let value = self.sum()?;
        self.accept(&[close]).map(|_| value).ok_or_else(|| self.surprise())
    }

    /// Without braces, TeX takes a single character.
    fn argument(&mut self) -> Read<Expression> {
        let source = self.tokens.get(self.at).map_or("", |token| self.source(token));
        if source.len() > 1 && source.as_bytes()[0].is_ascii_alphanumeric() {
            Err(self.surprise())
        } else {
            self.atom()
        }
    }

    fn deeper(&mut self, parse: fn(&mut Self) -> Read<Expression>) -> Read<Expression> {
        self.depth += 1;
        let value = if self.depth > MAX_DEPTH { Err(Limit::Depth.into()) } else { parse(self) };
        self.depth -= 1;
        value
    }

    fn accept(&mut self, any_of: &[char]) -> Option<char> {
        let sign = self.tokens.get(self.at)?.sign().filter(|sign| any_of.contains(sign))?;
        self.at += 1;
        Some(sign)
    }

    fn has_letter(&self, tokens: Range<usize>) -> bool {
        self.tokens[tokens].iter().any(|token| token.kind == Kind::Letter)
    }

    fn source(&self, token: &Token) -> &str {
        &self.text[token.place.clone()]
    }

    /// The text with brackets round the one run of tokens, or round the other, which begins and ends later.
    fn either_bracketed(&self, one: Range<usize>, other: Range<usize>) -> Misread {
        let [one, other] =
            [one, other].map(|run| self.tokens[run.start].place.start..self.tokens[run.end - 1].place.end);
        let bracketed = |run: &Range<usize>| {
            let after = &self.text[run.end..other.end];
            let times = if after.starts_with(|c: char| c.is_ascii_digit()) { "*" } else { "" };
            format!("{}({}){times}{after}", &self.text[one.start..run.start], &self.text[run.clone()])
        };
        Misread::either(self.text, one.start..other.end, [&bracketed(&one), &bracketed(&other)])
    }

    fn surprise(&self) -> Misread {
        Misread::at(self.tokens.get(self.at).map_or("", |token| &self.text[token.place.start..]))
    }
}
