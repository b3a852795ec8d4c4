use super::guard::true_passages;
use super::notation::FIRST_SLOT;
use super::{Argument, Filler, Language, Message, Rich, Span};
use fluent_bundle::{FluentArgs, FluentBundle, FluentMessage, FluentResource};
use fluent_syntax::ast::Pattern;
use std::borrow::Cow;
use std::cell::OnceCell;
use std::rc::Rc;

macro_rules! joined {
    ($($tag:literal),*) => { &[$(include_str!(concat!(env!("OUT_DIR"), "/", $tag, ".ftl"))),*] };
}

/// The files of each language in `www/text`, joined by the build script. A browser fetches all but English.
#[cfg(target_arch = "wasm32")]
pub const BUILT_IN: &[&str] = joined!("en");
#[cfg(not(target_arch = "wasm32"))]
pub const BUILT_IN: &[&str] = joined!("en", "hr", "sr", "uk");

thread_local!(static KNOWN: [OnceCell<Words>; Language::ALL.len()] = Default::default());

#[cfg(test)]
thread_local! {
    /// The messages that have been put into words.
    pub static ASKED: std::cell::RefCell<std::collections::BTreeSet<String>> = Default::default();
}

/// Puts messages into words.
#[derive(Clone)]
pub struct Words {
    language: Language,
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
    #[cfg(all(test, not(target_arch = "wasm32")))]
    pub fn english() -> Self {
        Self::of(Language::English)
    }

    /// English, if the language has not been learnt.
    pub fn of(language: Language) -> Self {
        let language = if Self::knows(language) { language } else { Language::English };
        let built_in = || Self::load(language, BUILT_IN[language as usize].to_owned());
        KNOWN.with(|known| known[language as usize].get_or_init(built_in).clone())
    }

    pub fn knows(language: Language) -> bool {
        (language as usize) < BUILT_IN.len() || KNOWN.with(|known| known[language as usize].get().is_some())
    }

    /// `source` is the language's Fluent files, joined.
    pub fn learn(language: Language, source: String) {
        KNOWN.with(|known| _ = known[language as usize].get_or_init(|| Self::load(language, source)));
    }

    fn load(language: Language, source: String) -> Self {
        let resource = FluentResource::try_new(source).unwrap_or_else(|(readable, errors)| {
            debug_assert!(errors.is_empty(), "{errors:?}");
            readable
        });
        let mut bundle = FluentBundle::new(language.tag().parse().into_iter().collect());
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(resource);
        Self { language, bundle: Rc::new(bundle), prefixes: None }
    }

    pub fn language(&self) -> Language {
        self.language
    }

    pub fn within(&self, prefixes: [&'static str; 2]) -> Self {
        Self { prefixes: Some(prefixes), ..self.clone() }
    }

    /// The messages of this name, from the most particular.
    fn all_named(&self, id: &str) -> impl Iterator<Item = (String, FluentMessage<'_>)> {
        let prefixed = self.prefixes.iter().flatten().map(move |prefix| format!("{prefix}-{id}"));
        prefixed.chain([id.to_owned()]).filter_map(|id| Some((id.clone(), self.bundle.get_message(&id)?)))
    }

    fn find(&self, id: &str) -> Option<&Pattern<&str>> {
        let (name, attribute) = id.split_once('.').map_or((id, None), |(name, part)| (name, Some(part)));
        let (_found, message) = self.all_named(name).next()?;
        #[cfg(test)]
        ASKED.with_borrow_mut(|asked| asked.insert(_found + &id[name.len()..]));
        attribute.map_or(message.value(), |name| Some(message.get_attribute(name)?.value()))
    }

    /// The lines of a message that a lesson and its chapter add to, and do not replace.
    pub(super) fn lines_at_every_level(&self, id: &str) -> Vec<Vec<Rich>> {
        let lines = |(_found, message): (String, FluentMessage)| {
            #[cfg(test)]
            ASKED.with_borrow_mut(|asked| asked.insert(_found));
            let text = message
                .value()
                .map(|pattern| self.bundle.format_pattern(pattern, None, &mut Vec::new()).into_owned());
            text.unwrap_or_default()
                .lines()
                .map(|line| self.localized(Rich::parse(line, &[])))
                .collect::<Vec<_>>()
        };
        self.all_named(id).map(lines).collect()
    }

    pub fn rich(&self, message: &Message) -> Rich {
        let mut arguments = FluentArgs::new();
        let (mut slots, mut filler) = (Vec::new(), None);
        let slot = |index: usize| String::from_iter(char::from_u32(FIRST_SLOT + index as u32));
        for (name, argument) in &message.arguments {
            match argument {
                Argument::Count(count) => arguments.set(*name, *count),
                Argument::Choice(choice) => arguments.set(*name, *choice),
                Argument::Text(_) | Argument::Value(_) | Argument::Formula(_) => {
                    arguments.set(*name, slot(slots.len()));
                    slots.push(argument.clone());
                }
                Argument::Filler(Filler(values)) => filler = Some(values),
            }
        }
        let pattern = self.find(&message.id);
        debug_assert!(pattern.is_some(), "no message {}", message.id);
        let mut errors = Vec::new();
        let markup =
            pattern.map(|pattern| self.bundle.format_pattern(pattern, Some(&arguments), &mut errors));
        debug_assert!(errors.is_empty(), "{}: {errors:?}", message.id);
        let mut markup = markup.as_ref().unwrap_or(&message.id).replace('\n', " ");
        if let Some(values) = filler {
            markup = true_passages(&markup, &**values);
            while let Some((start, end)) = markup.find('⟨').zip(markup.find('⟩')) {
                slots.push(Argument::Value(values.show(&markup[start + '⟨'.len_utf8()..end])));
                markup.replace_range(start..end + '⟩'.len_utf8(), &slot(slots.len() - 1));
            }
        }
        self.localized(Rich::parse(&markup, &slots))
    }

    fn localized(&self, mut rich: Rich) -> Rich {
        for span in &mut rich.0 {
            if let Span::Value(math) | Span::Formula(math) = span {
                self.language.rewrite(math);
            }
        }
        rich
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
    use crate::text::{Role, formula, say};

    #[test]
    fn markup_is_ours_and_never_an_arguments() {
        let words = Words::load(Language::English, "m = _if_ `x_i` is { $value } in { $typed }".into());
        let spans = words.rich(&say!("m", value = Role::U.of(-7), typed = "`_a_`".to_owned())).0;
        assert_eq!(spans[0], Span::Keyword("if".into()));
        assert_eq!(spans[2], Span::Formula(formula("x_i")));
        assert_eq!(spans[4], Span::Value(Role::U.of("−7")));
        assert_eq!(spans[6], Span::Text("`_a_`".into()));
    }
}
