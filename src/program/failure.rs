//! Why a text could not be read, or run to its end.

use super::arithmetic;
use crate::claim::{Quantity, Undefined, Unexpected};
use crate::number::write;
use crate::text::{Message, say};

#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    /// The index of the line at fault.
    pub line: usize,
    /// The procedure of another lesson that this line had called, if the failure was in there.
    pub inside: Option<String>,
    pub cause: Cause,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    // The text cannot be read.
    Empty,
    Unexpected(String),
    /// What another language has, and the form that it takes here.
    Foreign(String, String),
    /// Such as `end`.
    Brace(String),
    /// Such as `break`.
    Jump(String),
    Unfinished,
    /// The blank of an exercise is not filled in.
    Gap,
    Unclosed(char),
    /// A line that is a formula, where an assignment was probably meant.
    NoStatement,
    /// So many targets, and so many values.
    Unbalanced(usize, usize),
    Indent,
    NoBlock,
    StrayElse,
    NestedProcedure,
    /// A procedure or a parameter has a name that is taken.
    Taken(String),

    // The run fails.
    NoValue(String),
    NoProcedure(String),
    DivisionByZero,
    NoPlace(String, String),
    /// Places from the lower to the higher.
    Order,
    Operands(String),
    NoDigit {
        value: String,
        base: u64,
    },
    Arguments {
        name: String,
        wanted: usize,
        given: usize,
    },
    Results {
        wanted: usize,
        given: usize,
    },
    NoReturn,

    // It is past a limit.
    LongText,
    LongLine,
    Time,
    Depth,
    Size,
    /// A trace has too many steps, or a value too long to show.
    LongTrace,
    LongValue,
}

impl From<Unexpected> for Cause {
    fn from(Unexpected(item): Unexpected) -> Self {
        item.map_or(Self::Unfinished, Self::Unexpected)
    }
}

impl From<Undefined> for Cause {
    fn from(undefined: Undefined) -> Self {
        match undefined {
            Undefined::Name(name) => Self::NoValue(name),
            Undefined::DivisionByZero => Self::DivisionByZero,
            Undefined::Place(name, place) => Self::NoPlace(name, place),
            Undefined::Order => Self::Order,
            Undefined::Operands(operation) => Self::Operands(operation),
            Undefined::TooLarge => Self::Size,
            Undefined::Stopped => Self::Time,
        }
    }
}

impl Cause {
    pub fn at(self, line: usize) -> Failure {
        Failure { line, inside: None, cause: self }
    }

    pub fn is_limit(&self) -> bool {
        matches!(
            self,
            Self::LongText
                | Self::LongLine
                | Self::Time
                | Self::Depth
                | Self::Size
                | Self::LongTrace
                | Self::LongValue
        )
    }
}

impl Failure {
    pub fn message(&self) -> Message {
        let short = |text: &String| write::shorten(text, 40);
        let message = match &self.cause {
            Cause::Empty => say!("code-empty"),
            Cause::Unexpected(item) if item == "←" => say!("code-arrow"),
            Cause::Unexpected(item) => say!("code-unexpected", item = short(item)),
            Cause::Foreign(item, right) => say!("code-foreign", item = short(item), right = short(right)),
            Cause::Brace(item) => say!("code-brace", item = short(item)),
            Cause::Jump(item) => say!("code-jump", item = short(item)),
            Cause::Unfinished => say!("code-unfinished"),
            Cause::Gap => say!("code-gap"),
            Cause::Unclosed(bracket) => say!("code-unclosed", item = bracket.to_string()),
            Cause::NoStatement => say!("code-no-statement"),
            &Cause::Unbalanced(wanted, given) => say!("code-unbalanced", wanted, given),
            Cause::Indent => say!("code-indent"),
            Cause::NoBlock => say!("code-no-block"),
            Cause::StrayElse => say!("code-stray-else"),
            Cause::NestedProcedure => say!("code-nested-procedure"),
            Cause::Taken(name) => say!("code-taken", name = short(name)),
            Cause::NoValue(name) => say!("code-no-value", name = short(name)),
            Cause::NoProcedure(name) => say!("code-no-procedure", name = short(name)),
            Cause::DivisionByZero => say!("code-over-zero"),
            Cause::NoPlace(name, place) => say!("code-no-place", name = short(name), place = short(place)),
            Cause::Order => say!("code-order"),
            Cause::Operands(item) => say!("code-operands", item = short(item)),
            Cause::NoDigit { value, base } => {
                say!("code-no-digit", value = short(value), base = base.to_string())
            }
            Cause::Arguments { name, wanted, given } => {
                say!("code-arguments", name = short(name), wanted = *wanted, given = *given)
            }
            &Cause::Results { wanted, given } => say!("code-results", wanted, given),
            Cause::NoReturn => say!("code-no-return"),
            Cause::LongText => say!("code-long-text"),
            Cause::LongLine => say!("code-long-line"),
            Cause::Time => say!("code-time"),
            Cause::Depth => say!("code-depth"),
            Cause::Size => say!("code-size"),
            Cause::LongTrace => say!("code-long-trace"),
            Cause::LongValue => say!("code-long-value"),
        };
        let inside = self.inside.as_ref().map_or(String::new(), |name| format!(" ({name})"));
        message.with("line", format!("{}{inside}", self.line + 1))
    }
}

/// A value as a message quotes it. Writing out a long one could take seconds.
pub(super) fn brief(value: &Quantity) -> String {
    match value {
        Quantity::List(_) | Quantity::Polynomial(_) => "[…]".to_owned(),
        _ if arithmetic::size(value) > 4.0 => "…".to_owned(),
        Quantity::Residue { value, modulus } => format!("residue({value}, {modulus})"),
        _ => value.to_string(),
    }
}

/// An operation as a message quotes it, such as `8 ^ (1/3)`.
pub(super) fn with_values(x: &Quantity, sign: &str, y: &Quantity) -> String {
    let [x, y] = [x, y].map(|operand| match brief(operand) {
        compound if compound.contains(['/', '+', '-', '−']) => format!("({compound})"),
        simple => simple,
    });
    format!("{x} {sign} {y}")
}
