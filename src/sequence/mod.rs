//! A lecture or a homework: views in order, some of which ask questions.

mod caption;
mod file;
mod library;
mod link;
mod paper;
mod parser;
mod posing;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod tests;

pub use caption::Label;
pub use file::decoded;
pub use library::{TOPICS, shipped};
pub use link::PAGE;
pub use paper::{Blank, Problem, Response, Sheets, Square, Tableau, Writing};
pub use posing::{Posed, Puzzle, short_trace};

use crate::lesson::Catalogued;
use crate::request::{Refusal, Request};
use crate::text::{Language, Words};

/// The marks of so many still fit into what a SCORM platform keeps.
pub const MAX_ITEMS: usize = 200;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sequence {
    pub title: Label,
    /// Whether it asks for the student's name, and deals numbers by that.
    pub is_homework: bool,
    pub items: Vec<Item>,
}

/// It holds what its author wrote, right or wrong, so that nothing is lost before it can be mended.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Item {
    pub link: String,
    pub caption: Label,
    /// The name of an [`Ask`], or nothing.
    pub ask: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ask {
    Values,
    Claim,
    Example,
    Code,
}

impl Ask {
    pub const ALL: [Self; 4] = [Self::Values, Self::Claim, Self::Example, Self::Code];

    pub fn name(self) -> &'static str {
        ["values", "claim", "example", "code"][self as usize]
    }
}

impl Item {
    /// The view as it is on show, for any viewer. An exercise becomes a question.
    pub fn of_view(link: &Request) -> Self {
        let parameters = Catalogued::about_of(link).map_or(&[][..], |about| about.parameters);
        let link = link.in_language(Language::English, parameters);
        let mut link = ["lang", "theme", "embed", "autoplay"].into_iter().fold(link, Request::without);
        let is_predicting = link.get("mode") == Some("predict");
        let ask = link.get("task").map(|_| Ask::Code).or(is_predicting.then_some(Ask::Values));
        if ask.is_some() {
            link = link.without("mode").without("step");
        }
        if link.get("step") == Some("0") {
            link = link.without("step");
        }
        Self { link: link.link(), caption: Label::default(), ask: ask.map_or("", Ask::name).to_owned() }
    }

    /// Its link may be a whole address.
    pub fn request(&self) -> Request {
        Request::received(self.link.split_once("#/").map_or(&self.link, |(_, fragment)| fragment))
    }

    pub fn ask(&self) -> Result<Option<Ask>, Refusal> {
        let known = Ask::ALL.into_iter().find(|ask| ask.name().eq_ignore_ascii_case(self.ask.trim()));
        match known {
            None if self.asks() => Err(Refusal::unknown("value", "ask", &self.ask, Ask::ALL.map(Ask::name))),
            known => Ok(known),
        }
    }

    pub fn asks(&self) -> bool {
        !self.ask.trim().is_empty()
    }

    /// The title of its lesson.
    pub fn heading(&self, words: &Words) -> String {
        let request = self.request();
        match Catalogued::about_of(&request) {
            Some(about) => about.words(words).text("title"),
            None if request.get("lesson") == Some("lab") => words.text("lab-title"),
            None => words.text("item-broken"),
        }
    }
}

impl Sequence {
    pub fn heading(&self, words: &Words) -> String {
        Some(self.title.text(words))
            .filter(|title| !title.is_empty())
            .unwrap_or_else(|| words.text("untitled"))
    }

    /// With the messages of a shipped one as texts of its own, to be edited.
    pub fn in_words(&self, words: &Words) -> Self {
        let own = |label: &Label| Label::Own(label.source(words));
        let items = self.items.iter().map(|item| Item { caption: own(&item.caption), ..item.clone() });
        Self { title: own(&self.title), is_homework: self.is_homework, items: items.collect() }
    }
}
