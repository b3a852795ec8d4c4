//! An exercise in a frame, whose host may keep its progress and its score.
//!
//! The browser's storage is shared by all who use the computer, and a host knows who is logged in. So the storage
//! is used only if the host fails to answer, and even then what it holds is offered and not shown.

use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Host {
    #[default]
    Asked,
    Silent,
    Answered,
}

/// How far a viewer has got in whatever earns a score: predictions, a program to write, or a sequence.
#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    /// Saved progress is filed under this.
    pub name: String,
    pub saved: String,
    pub score: f64,
    pub correct: usize,
    pub total: usize,
    pub is_finished: bool,
    /// Whether the browser is to keep it, where no host does.
    pub is_stored: bool,
}

/// What a host keeps for the exercise.
#[derive(Clone, Debug, PartialEq)]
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
    sitting: BTreeMap<String, String>,
    has_news: bool,
}

impl Gradebook {
    pub fn new(exercise: String) -> Self {
        Self { exercise, ..Self::default() }
    }

    pub fn uses_storage(&self) -> bool {
        self.host == Host::Silent
    }

    pub fn progress(&self, name: &str) -> Option<&String> {
        self.sitting.get(name)
    }

    pub fn note(&mut self, Standing { name, saved, score, .. }: &Standing) {
        let earlier = self.sitting.insert(name.clone(), saved.clone());
        if *name == self.exercise {
            self.best = self.best.max(*score);
            // What the host itself has just handed over is no news to it.
            self.has_news |= earlier.as_ref() != self.progress(name);
        }
    }

    /// The wait for the host is over. Says whether to offer stored progress, which is so if there is none yet.
    pub fn give_up(&mut self) -> bool {
        if self.host == Host::Asked {
            self.host = Host::Silent;
        }
        self.uses_storage() && self.progress(&self.exercise).is_none()
    }

    /// The host has answered, however late. Gives the progress that is to replace what is on show.
    pub fn hear(&mut self, kept: Option<Record>) -> Option<String> {
        if std::mem::replace(&mut self.host, Host::Answered) == Host::Answered {
            return None;
        }
        let Record { progress, best } = kept?;
        self.best = self.best.max(best);
        // If the student has not waited, a report may have overwritten the record, or the best score has risen.
        self.has_news = self.sitting.insert(self.exercise.clone(), progress.clone()).is_some();
        Some(progress)
    }

    /// What the host has yet to be told. It waits for the host's answer, which it would overwrite.
    pub fn report(&mut self) -> Option<Record> {
        let progress = self.progress(&self.exercise)?.clone();
        let is_due = self.host != Host::Asked && std::mem::take(&mut self.has_news);
        is_due.then_some(Record { progress, best: self.best })
    }
}
