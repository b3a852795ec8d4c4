//! Keeps a program as it is typed, for where no address does: in an element, in a frame, or in a closed tab.
//! Others may use the same browser, so what an earlier visit has left is offered and not shown.

use crate::browser::{recall, remember};
use crate::player::{Session, Writing};
use crate::study::Random;
use std::cell::RefCell;

/// It parts the texts under one name, and no text field gives it.
const SEPARATOR: &str = "\0";

pub struct Drafts {
    /// It tells apart the programs that one course page sets on the same lesson.
    setter: u64,
    /// The texts that this visit has left behind, by their names.
    left: RefCell<Vec<(String, String)>>,
}

impl Drafts {
    /// `set_text` is the code that an author has given, if any.
    pub fn new(set_text: Option<&str>) -> Self {
        Self { setter: set_text.map_or(0, Random::fingerprint), left: RefCell::default() }
    }

    fn name(&self, session: &Session) -> Option<String> {
        let about = session.about.filter(|_| session.has_program())?;
        let (fields, task) = (session.fields(), session.task().unwrap_or(""));
        // A student who is known by name or seed has drafts of their own.
        let personal = session.course.as_ref().filter(|course| course.is_personal());
        let setter = personal.map_or(self.setter, |course| Random::fingerprint(&course.name()));
        Some(format!("draft:{}:{}:{task}:{setter:x}", about.id, fields.get("variant").unwrap_or("")))
    }

    /// What is still on offer is kept too, so that a stray keystroke destroys nothing.
    pub fn keep(&self, session: &Session) {
        if let Some((name, text)) = self.name(session).zip(session.own_text()) {
            let offers = session.desk.offers.iter().map(String::as_str);
            remember(&name, &[text].into_iter().chain(offers).collect::<Vec<_>>().join(SEPARATOR));
        }
    }

    /// What is kept for the program that the viewer has just come to.
    pub fn kept(&self, before: &Session, now: &Session) -> Vec<Writing> {
        let (old, new, mut left) = (self.name(before), self.name(now), self.left.borrow_mut());
        let has_arrived = old != new;
        if let Some(old) = old.filter(|_| has_arrived) {
            left.retain(|(name, _)| *name != old);
            left.extend(before.own_text().map(|text| (old, text.to_owned())));
        }
        let Some(name) = new.filter(|_| now.is_editing() && (has_arrived || !before.is_editing())) else {
            return Vec::new();
        };
        let resumed = left.iter().find(|(known, _)| *known == name && now.own_text().is_none());
        let stored = recall(&name).map(|texts| texts.split(SEPARATOR).map(str::to_owned).collect());
        resumed
            .map(|(_, text)| Writing::Resume(text.clone()))
            .into_iter()
            .chain(stored.map(Writing::Offer))
            .collect()
    }
}
