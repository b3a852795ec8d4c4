//! An exercise in a frame, whose host may keep its progress and its score.
//!
//! The browser's storage is shared by all who use the computer, and a host knows who is logged in.
//! So the storage is used only once the host has failed to answer.

use super::Quiz;
use crate::request::Request;
use crate::study::Exercise;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Host {
    #[default]
    Asked,
    Silent,
    Answered,
}

/// What a host keeps for the exercise.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    pub progress: String,
    /// The best score of any try, so that starting again takes nothing away.
    pub best: f64,
}

#[derive(Debug, Default)]
pub struct Gradebook {
    /// The name of the first exercise that the frame showed, which is the one set.
    pub exercise: String,
    host: Host,
    best: f64,
    /// The progress of each exercise by its name, for as long as the frame is open.
    sitting: Request,
    has_news: bool,
    has_reported: bool,
    /// Whether the progress goes on from the browser's storage, and so may be another student's.
    is_inherited: bool,
}

impl Gradebook {
    pub fn new(exercise: String) -> Self {
        Self { exercise, ..Self::default() }
    }

    pub fn uses_storage(&self) -> bool {
        self.host == Host::Silent
    }

    pub fn progress(&self, name: &str) -> Option<&str> {
        self.sitting.get(name)
    }

    pub fn note(&mut self, Quiz { name, exercise, .. }: &Quiz) {
        let saved = exercise.saved();
        if *name == self.exercise {
            self.best = self.best.max(exercise.score());
            // What has only been restored is no news.
            self.has_news |= self.progress(name) != Some(&saved);
        }
        self.sitting.set(name, saved);
    }

    /// The wait for the host is over. Gives the `stored` progress, if the exercise is to go on from it.
    pub fn give_up(&mut self, stored: Option<String>) -> Option<String> {
        if self.host != Host::Asked {
            return None;
        }
        self.host = Host::Silent;
        let stored = stored.filter(|_| self.progress(&self.exercise).is_none())?;
        self.is_inherited = true;
        self.take_over(stored)
    }

    /// The host has answered, however late. Gives the progress that is to replace what is on show.
    pub fn hear(&mut self, kept: Option<Record>) -> Option<String> {
        let earlier = std::mem::replace(&mut self.host, Host::Answered);
        let record = kept
            .or(self.is_inherited.then(|| Record { progress: Exercise::default().saved(), best: 0.0 }))
            .filter(|_| earlier != Host::Answered)?;
        // A report that was sent meanwhile has overwritten the host's record.
        self.has_news = self.has_reported;
        self.best = record.best;
        self.take_over(record.progress)
    }

    fn take_over(&mut self, progress: String) -> Option<String> {
        self.sitting.set(&self.exercise, progress.clone());
        Some(progress)
    }

    /// What the host has yet to be told. It waits for the host's answer, which it would overwrite.
    pub fn report(&mut self) -> Option<Record> {
        let progress = self.progress(&self.exercise)?.to_owned();
        let is_due = self.host != Host::Asked && std::mem::take(&mut self.has_news);
        self.has_reported |= is_due;
        is_due.then_some(Record { progress, best: self.best })
    }
}
