use std::ops::Range;

/// Why a text is not a number of the kind asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Misread {
    Empty,
    Unexpected(String),
    Unfinished,
    /// Two texts of one reading each, either of which may have been meant.
    Ambiguous([String; 2]),
    /// Commas or points that neither group by three nor mark decimals.
    Grouping,
    /// It has an ellipsis.
    Shortened,
    NoSuchDigit {
        digit: String,
        base: u64,
    },
    /// The base in a subscript is not from 2 to 2³².
    NoSuchBase,
    Fraction,
    /// A fraction only because this language reads the mark before three digits as decimal.
    DecimalMark(char),
    TwoLetters([char; 2]),
    DivisionByZero,
    DivisionByLetter,
    /// A power, factorial or square root that is not defined.
    Operand(char),
    Past(Limit),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// Of the value, or of one on the way to it.
    Size,
    Entries,
    /// Of the text, in bytes.
    Length(usize),
    Depth,
    Operations,
    /// Of the work to bring fractions to lowest terms.
    Reduction,
}

pub type Read<T> = Result<T, Misread>;

impl Misread {
    /// For the first character of `rest`.
    pub(super) fn at(rest: &str) -> Self {
        rest.trim_start().chars().next().map_or(Self::Unfinished, |c| Self::Unexpected(c.into()))
    }

    /// `text` with one or the other in this place. Of a long text, only what is near the place.
    pub(super) fn either(text: &str, place: Range<usize>, fillings: [&str; 2]) -> Self {
        const NEAR: usize = 16;
        let (from, to) = (
            text.floor_char_boundary(place.start.saturating_sub(NEAR)),
            text.ceil_char_boundary(place.end + NEAR),
        );
        let cut = |is_cut| if is_cut { "…" } else { "" };
        let (before, after) = (&text[from..place.start], &text[place.end..to]);
        Self::Ambiguous(fillings.map(|it| [cut(from > 0), before, it, after, cut(to < text.len())].concat()))
    }
}

impl From<Limit> for Misread {
    fn from(limit: Limit) -> Self {
        Self::Past(limit)
    }
}
