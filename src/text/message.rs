use super::Math;
use std::borrow::Cow;
use std::fmt;
use std::rc::Rc;

/// A Fluent message by name, with its arguments, not yet in any language. `a.b` is attribute `b` of `a`.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub id: Cow<'static, str>,
    pub arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// A small number, which can choose a plural form.
    Count(i64),
    /// A word of our own, which can choose a variant of the message.
    Choice(&'static str),
    /// Text from outside. It is never read as markup.
    Text(String),
    Value(Math),
    Formula(Math),
    /// What puts values into the formulas that a message has in `⟨angle brackets⟩`.
    Filler(Filler),
}

/// The values of a step, as a message about that step needs them.
pub trait Values {
    fn show(&self, source: &str) -> Math;

    fn bears_out(&self, statement: &str) -> bool;
}

#[derive(Clone)]
pub struct Filler(pub Rc<dyn Values>);

impl PartialEq for Filler {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Filler {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Filler")
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count as i64)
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

    pub fn choice(&self, name: &str) -> Option<&'static str> {
        self.arguments.iter().find_map(|argument| match argument {
            (known, Argument::Choice(choice)) if *known == name => Some(*choice),
            _ => None,
        })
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
