use super::Math;
use std::borrow::Cow;

/// A Fluent message by name, with its arguments, not yet in any language.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub id: Cow<'static, str>,
    pub arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// A small number, which can choose a plural form.
    Count(usize),
    /// A word of our own, which can choose a variant of the message.
    Choice(&'static str),
    /// Text from outside. It is never read as markup.
    Text(String),
    Value(Math),
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<&'static str> for Argument {
    fn from(choice: &'static str) -> Self {
        Self::Choice(choice)
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<Math> for Argument {
    fn from(value: Math) -> Self {
        Self::Value(value)
    }
}

impl Message {
    pub fn new(id: impl Into<Cow<'static, str>>) -> Self {
        Self { id: id.into(), arguments: Vec::new() }
    }

    #[inline(never)]
    pub fn with(mut self, name: &'static str, argument: impl Into<Argument>) -> Self {
        self.arguments.push((name, argument.into()));
        self
    }
}

/// `say!("add-column", i, t = Plain.of(sum))` is that message with the arguments `$i` and `$t`.
macro_rules! say {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($id:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::text::Message::new($id)$(.with(stringify!($name), $crate::text::say!(@value $name $($value)?)))*
    };
}
pub(crate) use say;
