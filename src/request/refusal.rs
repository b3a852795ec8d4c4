use super::Request;
use crate::number::read::{Limit, MAX_DEPTH, Misread};
use crate::number::write;
use crate::text::{Argument, Language, Message, Words, formula, say};
use std::fmt::{self, Display};

/// The kind of a [`Refusal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Code {
    /// Empty, unreadable, or a fraction where an integer belongs.
    Input,
    /// A number for which the operation is not defined.
    Domain,
    /// More than Longhand takes on.
    Limit,
    /// No such lesson, parameter, variant, fault or event.
    Unknown,
}

impl Code {
    pub(crate) const ALL: [Self; 4] = [Self::Input, Self::Domain, Self::Limit, Self::Unknown];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Domain => "domain",
            Self::Limit => "limit",
            Self::Unknown => "unknown",
        }
    }

    pub(crate) fn of(self, parameter: &str, message: Message) -> Refusal {
        Refusal {
            code: self,
            parameter: parameter.to_owned(),
            message,
            language: Language::English,
            line: None,
        }
    }
}

/// Why a request was not carried out. It displays as a sentence for the person who made it.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    code: Code,
    parameter: String,
    pub(crate) message: Message,
    pub(crate) language: Language,
    /// The line of a program that is at fault, counted from 1.
    pub(crate) line: Option<usize>,
}

impl Refusal {
    /// What kind of thing is wrong.
    pub fn code(&self) -> Code {
        self.code
    }

    /// The name of the parameter at fault.
    pub fn parameter(&self) -> &str {
        &self.parameter
    }

    pub(crate) fn spoken_as(self, request: &Request) -> Self {
        Self { language: request.language(), ..self }
    }

    /// One that a worker has put into words already.
    pub(crate) fn relayed(code: Code, parameter: &str, text: String) -> Self {
        code.of(parameter, say!("relayed", text))
    }

    pub(crate) fn at_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    /// Typesets the parameter's name, as it stands beside the blank of a question.
    pub(crate) fn beside_blank(self) -> Self {
        Self { message: self.message.with("name", Argument::Formula(formula(&self.parameter))), ..self }
    }

    /// `given` is none of the `known` things of its kind.
    pub(crate) fn unknown<'a>(
        kind: &'static str,
        parameter: &str,
        given: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let known = known.into_iter().collect::<Vec<_>>().join(", ");
        Code::Unknown.of(parameter, say!("error-unknown", kind, given = write::shorten(given, 40), known))
    }

    /// `too_large` names the limit on the size of a number that the reader was given.
    pub(crate) fn misread(parameter: &str, misread: Misread, too_large: impl FnOnce() -> Message) -> Self {
        let (code, message) = match misread {
            Misread::Empty => (Code::Input, say!("error-empty")),
            Misread::Unexpected(c) => {
                (Code::Input, say!("error-unexpected", character = write::shorten(&c, 24)))
            }
            Misread::Ambiguous([one, other]) => {
                let [one, other] = [one, other].map(|reading| write::shorten(&reading, 60));
                (Code::Input, say!("error-ambiguous", one, other))
            }
            Misread::Shortened => (Code::Input, say!("error-shortened")),
            Misread::TwoLetters([one, other]) => {
                (Code::Input, say!("error-letters", one = one.to_string(), other = other.to_string()))
            }
            Misread::DivisionByLetter => (Code::Input, say!("error-over-letter")),
            Misread::Unfinished => (Code::Input, say!("error-unfinished")),
            Misread::Grouping => (Code::Input, say!("error-grouping")),
            Misread::NoSuchDigit { digit, base } => (
                Code::Input,
                say!("error-digit", digit = write::shorten(&digit, 24), base = base.to_string()),
            ),
            Misread::NoSuchBase => (Code::Input, say!("error-written-base")),
            Misread::Fraction => (Code::Input, say!("error-fraction")),
            Misread::DecimalMark(mark) => (Code::Input, say!("error-decimal-mark", mark = mark.to_string())),
            Misread::DivisionByZero => (Code::Domain, say!("error-over-zero")),
            Misread::Operand('!') => (Code::Domain, say!("error-factorial")),
            Misread::Operand('√') => (Code::Input, say!("error-square-root")),
            Misread::Operand(_) => (Code::Input, say!("error-power")),
            Misread::Past(limit) => (
                Code::Limit,
                match limit {
                    Limit::Size => too_large(),
                    Limit::Entries => say!("error-entries"),
                    Limit::Length(most) => say!("error-length", most),
                    Limit::Depth => say!("error-depth", most = MAX_DEPTH),
                    Limit::Operations => say!("error-involved"),
                    Limit::Reduction => say!("error-reduction"),
                },
            ),
        };
        code.of(parameter, message.with("name", parameter.to_owned()))
    }
}

impl Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&Words::of(self.language).plain(&self.message))
    }
}

impl std::error::Error for Refusal {}
