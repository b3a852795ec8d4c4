//! Whoever keeps the progress of an exercise: a learning platform, the host of a frame, or else the browser.

use super::scorm::Scorm;
use super::splice::Splice;
use crate::browser::{parent, recall, remember, watch};
use crate::player::{Action, Reply, Session, Standing, Turn};
use gloo_events::EventListener;
use std::rc::Rc;
use yew::Callback;

#[derive(Clone, Default)]
pub enum Keeper {
    #[default]
    Storage,
    Splice(Rc<Splice>),
    Scorm(Rc<Scorm>),
}

impl Keeper {
    /// Only a lesson that has its page to itself talks to what is around that page.
    pub fn of(session: &mut Session, is_page: bool, act: &Callback<Action>) -> Self {
        if is_page && session.course.as_ref().is_some_and(|course| course.is_packaged()) {
            let scorm = Scorm::connect();
            let student = scorm.as_ref().map(Scorm::student);
            session.apply(Action::Turn(student.map_or(Turn::Unreported(true), Turn::Enrol)));
            scorm.map_or(Self::Storage, |scorm| Self::Scorm(scorm.into()))
        } else if is_page && session.settings.embed && parent().is_some() {
            Self::Splice(Splice::new(act.clone()))
        } else {
            Self::Storage
        }
    }

    /// Hears what another tab does in a sequence, which this one would otherwise write over.
    pub fn listen(&self, act: Callback<Action>) -> Option<EventListener> {
        matches!(self, Self::Storage).then(|| {
            watch(move |name, saved| {
                if name.starts_with("sequence:") {
                    act.emit(Action::Reply(Reply::Restore { name, saved }));
                }
            })
        })
    }

    pub fn recall(&self, name: &str) -> Option<String> {
        match self {
            Self::Storage => recall(name),
            Self::Splice(splice) => splice.recall(name),
            Self::Scorm(scorm) => Some(scorm.saved()),
        }
    }

    /// What was kept for a sequence that the viewer has just come to.
    pub fn resumption(&self, before: &Session, now: &Session) -> Option<Action> {
        let name =
            |session: &Session| session.course.as_ref().filter(|it| !it.awaits_name()).map(|it| it.name());
        let name = name(now).filter(|new| name(before).as_ref() != Some(new))?;
        self.recall(&name).map(|saved| Action::Reply(Reply::Restore { name, saved }))
    }

    /// Takes note of the session's `standing`, which is news if it has moved on. Gives what the viewer must be told.
    pub fn keep(&self, session: &Session, standing: &Standing, is_news: bool) -> Option<Action> {
        match (self, &session.course) {
            (Self::Splice(splice), _) => splice.follow(standing, is_news),
            (Self::Scorm(scorm), Some(course)) if is_news => {
                let is_taken = scorm.report(standing, course);
                return (is_taken == course.is_unreported)
                    .then_some(Action::Turn(Turn::Unreported(!is_taken)));
            }
            (Self::Storage, _) if is_news && standing.is_stored => remember(&standing.name, &standing.saved),
            _ => {}
        }
        None
    }
}
