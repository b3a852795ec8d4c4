use crate::number::{Base, Digit, write};
use std::fmt::{self, Display};
use std::ops::Range;

/// What a value is to the algorithm. Each role has one colour in figure, formula and sentence.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    U,
    V,
    Result,
    /// The value being decided: a carry, an estimate, a root of unity.
    Active,
    Muted,
}

impl Role {
    /// The role that a letter has in every lesson.
    fn of_letter(letter: &str, hatted: bool) -> Self {
        match letter {
            "u" | "U" | "u′" | "U′" => Self::U,
            "v" | "V" | "v′" | "V′" => Self::V,
            "q" if hatted => Self::Active,
            "c" | "c′" | "ω" | "ψ" => Self::Active,
            "w" | "w′" | "W" | "q" => Self::Result,
            _ => Self::Plain,
        }
    }

    /// A number in this role.
    pub fn of(self, value: impl ToString) -> Math {
        self.tint(Math::Number(write::signed(value)))
    }

    /// A number of many digits in this role.
    pub fn numeral(self, digits: &[Digit], base: Base) -> Math {
        self.tint(Math::numeral(digits, base))
    }

    pub fn tint(self, inner: Math) -> Math {
        Math::Marked { role: self, spot: None, inner: inner.into() }
    }

    /// The name of its CSS class.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::U => "u",
            Self::V => "v",
            Self::Result => "result",
            Self::Active => "active",
            Self::Muted => "muted",
        }
    }
}

/// Some places of a named value. It ties a term of a claim to digits in the figure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spot {
    pub name: String,
    pub places: Range<usize>,
}

impl Spot {
    pub fn whole(name: &str) -> Self {
        Self { name: name.to_owned(), places: 0..usize::MAX }
    }

    pub fn at(name: &str, place: usize) -> Self {
        Self { name: name.to_owned(), places: place..place + 1 }
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.name == other.name
            && self.places.start < other.places.end
            && other.places.start < self.places.end
    }
}

/// The letters that Unicode has ready with a hat. The others take a combining one.
pub(super) const HATTED: [(char, &str); 3] = [('û', "u"), ('ŵ', "w"), ('â', "a")];

/// A formula as it is typeset. It displays in the notation that [`super::formula`] reads.
#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    /// One letter, perhaps with a prime.
    Letter(String),
    Hat(String),
    /// An upright name such as `mod`.
    Word(String),
    Number(String),
    Operator(char),
    Row(Vec<Math>),
    Fenced(char, Vec<Math>, char),
    Sub(Box<Math>, Box<Math>),
    Sup(Box<Math>, Box<Math>),
    Marked {
        role: Role,
        spot: Option<Spot>,
        inner: Box<Math>,
    },
}

impl Math {
    /// Characters that a numeral may take before its middle is left out.
    const NUMERAL_ROOM: usize = 17;

    /// Digits in the working base, which is named unless it is ten or makes no difference.
    pub fn numeral(digits: &[Digit], base: Base) -> Self {
        let room = if base.get() > 1000 { 23 } else { Self::NUMERAL_ROOM };
        let written = Self::Number(write::digits(digits, base, room));
        let bracketed = |written| Self::Fenced('(', vec![written], ')');
        match base.get() {
            b if b == 10 || digits.len() <= 1 => written,
            b @ ..10 => written.sub(Self::Number(b.to_string())),
            b @ ..=1000 => bracketed(written).sub(Self::Number(b.to_string())),
            _ => bracketed(written).sub(Self::Letter("b".into())),
        }
    }

    /// The polynomial with these coefficients, from the lowest power up. A long one keeps both ends.
    pub fn polynomial<T: ToString>(coefficients: impl Iterator<Item = T>, letter: &str) -> Self {
        Self::terms(coefficients, letter, 6)
    }

    pub fn whole_polynomial<T: ToString>(coefficients: impl Iterator<Item = T>, letter: &str) -> Self {
        Self::terms(coefficients, letter, usize::MAX)
    }

    fn terms<T: ToString>(coefficients: impl Iterator<Item = T>, letter: &str, room: usize) -> Self {
        let terms: Vec<_> =
            coefficients.map(write::signed).enumerate().filter(|(_, text)| text != "0").collect();
        let mut items = Vec::new();
        for (at, (power, text)) in terms.iter().rev().enumerate() {
            if terms.len() > room && (2..terms.len() - 2).contains(&at) {
                items.extend([Self::Operator('+'), Self::Word("⋯".into())].into_iter().filter(|_| at == 2));
                continue;
            }
            let size = text.strip_prefix(write::MINUS);
            items.extend(size.map(|_| write::MINUS).or((at > 0).then_some('+')).map(Self::Operator));
            let (size, x) = (size.unwrap_or(text), Self::Letter(letter.into()));
            let number = Self::Number(write::shorten(size, Self::NUMERAL_ROOM));
            let number =
                if size.contains('/') && *power > 0 { Self::Fenced('(', vec![number], ')') } else { number };
            items.extend((size != "1" || *power == 0).then_some(number));
            items.extend(
                (*power > 0).then(|| if *power == 1 { x } else { x.sup(Self::Number(power.to_string())) }),
            );
        }
        if items.is_empty() { Self::Number("0".into()) } else { Self::Row(items) }
    }

    pub fn sub(self, index: Self) -> Self {
        Self::Sub(self.into(), index.into())
    }

    pub fn sup(self, exponent: Self) -> Self {
        Self::Sup(self.into(), exponent.into())
    }

    /// The role of the letter that this symbol is built on.
    pub fn role(&self) -> Role {
        match self {
            Self::Letter(letter) => Role::of_letter(letter, false),
            Self::Hat(letter) => Role::of_letter(letter, true),
            Self::Sub(base, _) | Self::Sup(base, _) => base.role(),
            Self::Marked { role, .. } => *role,
            _ => Role::Plain,
        }
    }

    pub fn unmarked(&self) -> &Self {
        if let Self::Marked { inner, .. } = self { inner } else { self }
    }

    /// The items of a row, or else this item alone.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::Row(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// Whether `items[at]` is a function with no brackets round its argument, as in `lg n`.
    pub fn is_applied(items: &[Self], at: usize) -> bool {
        matches!(&items[at..], [Self::Word(_), Self::Word(_) | Self::Letter(_), ..])
    }

    /// Whether spaces stand around `items[at]` in running text.
    pub fn is_spaced(items: &[Self], at: usize) -> bool {
        let infix = at > 0 && !matches!(items[at - 1], Self::Operator(_));
        match &items[at] {
            Self::Operator(operator) => infix && "+−·×÷=≈≠<>≤≥≲≡←→⇒±⊕∧∨".contains(*operator),
            Self::Word(word) => infix && word == "mod",
            _ => false,
        }
    }
}

impl Display for Math {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let row = |f: &mut fmt::Formatter, items: &[Self]| {
            items.iter().enumerate().try_for_each(|(at, item)| match item {
                _ if Self::is_spaced(items, at) => write!(f, " {item} "),
                Self::Operator(',' | ';') => write!(f, "{item} "),
                _ if Self::is_applied(items, at) => {
                    write!(f, "{item} ")
                }
                Self::Sub(sum, _) if **sum == Self::Operator('∑') => write!(f, "{item} "),
                Self::Sup(sum, _) if matches!(&**sum, Self::Sub(sum, _) if **sum == Self::Operator('∑')) => {
                    write!(f, "{item} ")
                }
                _ => write!(f, "{item}"),
            })
        };
        let script = |script: &Self| match script {
            Self::Row(_) => format!("({})", script.to_string().replace(' ', "")),
            Self::Number(fraction) if fraction.contains('/') => format!("({fraction})"),
            _ => script.to_string(),
        };
        match self {
            Self::Letter(text) | Self::Word(text) | Self::Number(text) => f.write_str(text),
            Self::Hat(letter) => match HATTED.iter().find(|(_, bare)| bare == letter) {
                Some((hatted, _)) => write!(f, "{hatted}"),
                None => write!(f, "{letter}\u{302}"),
            },
            Self::Operator(operator) => write!(f, "{operator}"),
            Self::Row(items) => row(f, items),
            Self::Fenced(open, items, close) => {
                write!(f, "{open}")?;
                row(f, items)?;
                write!(f, "{close}")
            }
            Self::Sub(base, index) => write!(f, "{base}_{}", script(index)),
            Self::Sup(base, exponent) => write!(f, "{base}^{}", script(exponent)),
            Self::Marked { inner, .. } => inner.fmt(f),
        }
    }
}
