use super::notation::FIRST_SLOT;
use super::{Argument, Filler, Message, Rich};
use fluent_bundle::{FluentArgs, FluentBundle, FluentMessage, FluentResource};
use std::borrow::Cow;
use std::rc::Rc;

/// Every file in `www/text/en`, joined by the build script.
const ENGLISH: &str = include_str!(concat!(env!("OUT_DIR"), "/en.ftl"));

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Croatian,
    Serbian,
    Ukrainian,
}

impl Language {
    /// Reads a tag such as `sr-Latn`. A page in any other language gets English.
    pub fn from_tag(tag: &str) -> Self {
        match tag.split(['-', '_']).next().unwrap_or(tag).to_ascii_lowercase().as_str() {
            "hr" => Self::Croatian,
            "sr" => Self::Serbian,
            "uk" => Self::Ukrainian,
            _ => Self::English,
        }
    }

    /// The comma or point that groups thousands. Ukrainian groups by spaces.
    pub fn group_mark(self) -> Option<char> {
        match self {
            Self::English => Some(','),
            Self::Croatian | Self::Serbian => Some('.'),
            Self::Ukrainian => None,
        }
    }
}

/// Puts messages into words.
#[derive(Clone)]
pub struct Words {
    bundle: Rc<FluentBundle<FluentResource>>,
    /// A message is looked up under each of these before it is looked up as it is.
    prefixes: Option<[&'static str; 2]>,
}

impl PartialEq for Words {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.bundle, &other.bundle) && self.prefixes == other.prefixes
    }
}

impl Words {
    pub fn english() -> Self {
        thread_local!(static WORDS: Words = Words::load("en", ENGLISH));
        WORDS.with(Self::clone)
    }

    fn load(tag: &str, source: &str) -> Self {
        let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(readable, errors)| {
            debug_assert!(errors.is_empty(), "{errors:?}");
            readable
        });
        let mut bundle = FluentBundle::new(tag.parse().into_iter().collect());
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);
        Self { bundle: Rc::new(bundle), prefixes: None }
    }

    pub fn language(&self) -> Language {
        Language::English
    }

    pub fn within(&self, prefixes: [&'static str; 2]) -> Self {
        Self { prefixes: Some(prefixes), ..self.clone() }
    }

    fn find(&self, id: &str) -> Option<FluentMessage<'_>> {
        let prefixed = |prefix| self.bundle.get_message(&format!("{prefix}-{id}"));
        self.prefixes.iter().flatten().find_map(prefixed).or_else(|| self.bundle.get_message(id))
    }

    pub fn rich(&self, message: &Message) -> Rich {
        let mut arguments = FluentArgs::new();
        let (mut slots, mut filler) = (Vec::new(), None);
        let slot = |index: usize| String::from_iter(char::from_u32(FIRST_SLOT + index as u32));
        for (name, argument) in &message.arguments {
            match argument {
                Argument::Count(count) => arguments.set(*name, *count),
                Argument::Choice(choice) => arguments.set(*name, *choice),
                Argument::Text(_) | Argument::Value(_) => {
                    arguments.set(*name, slot(slots.len()));
                    slots.push(argument.clone());
                }
                Argument::Filler(Filler(fill)) => filler = Some(fill),
            }
        }
        let pattern = self.find(&message.id).and_then(|found| found.value());
        debug_assert!(pattern.is_some(), "no message {}", message.id);
        let mut errors = Vec::new();
        let markup =
            pattern.map(|pattern| self.bundle.format_pattern(pattern, Some(&arguments), &mut errors));
        debug_assert!(errors.is_empty(), "{}: {errors:?}", message.id);
        let mut markup = markup.as_ref().unwrap_or(&message.id).replace('\n', " ");
        while let Some(((start, end), fill)) = markup.find('⟨').zip(markup.find('⟩')).zip(filler) {
            slots.push(Argument::Value(fill(&markup[start + '⟨'.len_utf8()..end])));
            markup.replace_range(start..end + '⟩'.len_utf8(), &slot(slots.len() - 1));
        }
        Rich::parse(&markup, &slots)
    }

    pub fn plain(&self, message: &Message) -> String {
        self.rich(message).to_string()
    }

    /// A message that takes no arguments, with its formulas.
    pub fn phrase(&self, id: impl Into<Cow<'static, str>>) -> Rich {
        self.rich(&Message::new(id))
    }

    /// A message that takes no arguments, as plain text.
    pub fn text(&self, id: impl Into<Cow<'static, str>>) -> String {
        self.plain(&Message::new(id))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Role, Span, formula, say};

    #[test]
    fn markup_is_ours_and_never_an_arguments() {
        let words = Words::load("en", "m = _if_ `x_i` is { $value } in { $typed }");
        let spans = words.rich(&say!("m", value = Role::U.of(-7), typed = "`_a_`".to_owned())).0;
        assert_eq!(spans[0], Span::Keyword("if".into()));
        assert_eq!(spans[2], Span::Formula(formula("x_i")));
        assert_eq!(spans[4], Span::Value(Role::U.of("−7")));
        assert_eq!(spans[6], Span::Text("`_a_`".into()));
    }
}
