//! Keeps a program as it is typed, for where no address does: in an element, in a frame, or in a closed tab.
//! Others may use the same browser, so what is kept is offered and not shown.

use crate::browser::{recall, remember};
use crate::player::Session;
use crate::study::Random;

pub struct Drafts {
    /// It tells apart the programs that one course page sets on the same lesson.
    setter: u64,
}

impl Drafts {
    /// `set_text` is the code that an author has given, if any.
    pub fn new(set_text: Option<&str>) -> Self {
        Self { setter: set_text.map_or(0, |text| Random::new(text).below(u64::MAX)) }
    }

    fn name(&self, session: &Session) -> Option<String> {
        let (about, fields) = (session.about.filter(|_| session.is_editing())?, session.fields());
        let variant = fields.get("variant").filter(|_| session.task().is_some());
        Some(format!(
            "draft:{}:{}:{}:{:x}",
            about.id,
            variant.unwrap_or(""),
            session.task().unwrap_or(""),
            self.setter
        ))
    }

    pub fn keep(&self, session: &Session) {
        if let Some((name, text)) = self.name(session).zip(session.own_text()) {
            remember(&name, text);
        }
    }

    /// What is kept for a text that the viewer has just begun to edit.
    pub fn kept(&self, before: &Session, now: &Session) -> Option<String> {
        recall(&self.name(now).filter(|name| self.name(before).as_ref() != Some(name))?)
    }
}
