//! A session that goes through a sequence: each item opens as a link would, and a move past its end opens the next.

use super::{LASTING, Session, is_meant};
use crate::lesson::Catalogued;
use crate::player::{Action, Course, Feedback, Marks, Move, Reply, Riddle, Subject, Turn};
use crate::request::Request;
use crate::sequence::{PAGE, Puzzle, short_trace};
use crate::study::Exercise;
use std::rc::Rc;

/// Past the end of any run.
const LAST_STEP: usize = 9_999_999;

/// The settings that change how an item looks, and not what it shows.
const LOOKS: [&str; 3] = ["lang", "theme", "panels"];

impl Session {
    /// Opens a link from outside, which may be to a sequence.
    pub(super) fn arrive(&mut self, mut link: Request) {
        self.course = None;
        if link.get("lesson") != Some(PAGE) {
            return self.open(link);
        }
        let ignored = link.set_aside(|name| is_meant(name, &Request::new(PAGE)));
        self.clear(&link);
        match Course::new(&link) {
            Ok(course) => {
                let at = self.course.insert(course).at;
                self.enter(at, link.get("step").and_then(|step| step.trim().parse().ok()));
            }
            Err(refusal) => (self.link, self.refusal) = (link, Some(refusal)),
        }
        self.ignored.extend(ignored);
    }

    /// A page that asks the same of the same viewer leaves the answers as they are.
    pub(super) fn follow_sequence(&mut self, old: &Request, new: &Request) {
        let rest = |link: &Request| {
            ["item", "step", "theme", "lang", "autoplay"].into_iter().fold(link.clone(), Request::without)
        };
        if self.only_looks_different(old, new) {
            return self.redress(old, new);
        }
        self.leave_text();
        // The address of a question has no step.
        let asked = self.sample().and(self.player.as_ref()).map(|player| player.step);
        let earlier = self.course.take();
        self.arrive(new.clone());
        // A student's name that was typed is not among the page's attributes.
        if let Some((earlier, course)) = earlier.zip(self.course.as_mut())
            && (earlier.name() == course.name() || rest(old) == rest(new))
        {
            let at = if old.get("item") == new.get("item") { earlier.at } else { course.at };
            if let Some(name) = earlier.student() {
                course.link.set("student", name.to_owned());
            }
            let asked = asked.filter(|_| at == earlier.at);
            course.inherit(earlier);
            self.enter(at, self.settings.step.filter(|_| new.get("step").is_some()).or(asked));
        }
    }

    /// Whether the page asks for the item and step on show, in another language or look.
    fn only_looks_different(&self, old: &Request, new: &Request) -> bool {
        let address = self.address();
        let stays = |name| [old.get(name), address.get(name)].contains(&new.get(name));
        let is_changed = |name: &str| old.get(name) != new.get(name);
        let mut names = old.iter().chain(new.iter()).map(|(name, _)| name);
        self.course.as_ref().is_some_and(|course| course.posed.is_some())
            && self.about.is_some()
            && self.trail.is_empty()
            && LOOKS.into_iter().any(is_changed)
            && names.all(|name| LOOKS.contains(&name) || stays(name))
    }

    /// Leaves the item as the viewer has it, with their own numbers and tries.
    fn redress(&mut self, old: &Request, new: &Request) {
        let (language, parameters) = (new.language(), self.about.map_or(&[][..], |about| about.parameters));
        let looked = |link: Request| {
            let changed = LOOKS.into_iter().filter(|name| old.get(name) != new.get(name));
            changed.fold(link, |link, name| link.taking(name, new))
        };
        let dressed = |link: &Request| looked(link.in_language(language, parameters));
        self.course.iter_mut().for_each(|course| course.link = looked(course.link.clone()));
        let is_translated = language != self.language();
        if let Some(riddle) = &mut self.riddle {
            match &mut riddle.subject {
                Subject::Example { model, .. } => *model = dressed(model),
                // What is said to a wrong choice names its claim in the old language.
                Subject::Claim(_) if is_translated => {
                    riddle.feedback.take_if(|feedback| matches!(feedback, Feedback::Wrong(_)));
                }
                _ => {}
            }
        }
        if is_translated {
            // Its sentences are in the old language.
            self.desk.verdict = None;
            self.open(dressed(&self.link()).without("autoplay"));
        } else {
            self.restyle(looked(self.link.clone()));
        }
    }

    /// The link to what is on show. A question of a sequence opens where its answers have got to.
    pub fn address(&self) -> Request {
        let Some(course) = &self.course else { return self.link() };
        let link = course.link.clone().with("item", course.at + 1);
        let step = self
            .player
            .as_ref()
            .filter(|_| !self.is_set() && self.trail.is_empty() && self.pending.is_none());
        match step {
            _ if course.awaits_name() => course.link.clone(),
            Some(player) => link.with("step", player.step),
            None => link,
        }
    }

    /// Whether it shows a question of a sequence, whose numbers are not the viewer's to change.
    pub fn is_set(&self) -> bool {
        self.course.as_ref().is_some_and(|course| course.puzzle().is_some())
    }

    /// With no lesson, and the settings of `link`.
    fn clear(&mut self, link: &Request) {
        let Self { speed, presenting, course, .. } = std::mem::take(self);
        *self = Self { speed, presenting, course, ..Self::default() };
        self.restyle(link.iter().filter(|(name, _)| LASTING.contains(name) && *name != "mode").collect());
    }

    /// Keeps the program of the item on show, for when that item opens again.
    fn leave_text(&mut self) {
        let text = self.own_text().map(str::to_owned);
        if let Some((course, text)) = self.course.as_mut().filter(|course| course.posed.is_some()).zip(text) {
            course.texts.insert(course.at, text);
        }
    }

    fn enter(&mut self, at: usize, step: Option<usize>) {
        self.leave_text();
        let Some(course) = &mut self.course else { return };
        (course.at, course.posed) = (at.min(course.len()), None);
        let posed = course.item().map(|_| course.pose(course.at).map(Rc::new));
        course.posed = posed.clone().and_then(Result::ok);
        let course = course.clone();
        self.clear(&course.link);
        let posed = match posed {
            Some(Ok(posed)) if course.lab().is_none() => posed,
            other => return self.refusal = other.and_then(Result::err),
        };
        let parameters = Catalogued::about_of(&posed.link).map_or(&[][..], |about| about.parameters);
        let mut link = self.with_lasting(posed.link.in_language(self.language(), parameters));
        let subject = |puzzle: &Puzzle| match puzzle {
            Puzzle::Values(_) => None,
            Puzzle::Claim(prediction) => Some(Subject::Claim(prediction.clone())),
            Puzzle::Example { event, .. } => Some(Subject::Example {
                event,
                model: link.clone(),
                length: short_trace(&link).ok()?.job.first_length(),
                is_tried: false,
            }),
            Puzzle::Code => Some(Subject::Code),
        };
        self.riddle = posed
            .puzzle
            .as_ref()
            .and_then(|it| Some(Riddle::new(subject(it)?, course.exercise(course.at, it))));
        // One that has been answered opens where its answer shows.
        let step = match &posed.puzzle {
            _ if self.hides_run() => None,
            Some(Puzzle::Claim(prediction)) => step.or(Some(prediction.step)),
            Some(Puzzle::Example { step: shown, .. }) => step.or(Some(*shown)),
            _ => step,
        };
        if let Some(step) = step {
            link.set("step", step.to_string());
        }
        if let Some(text) = course.texts.get(&course.at) {
            link.set("code", text.clone());
        }
        self.open(link);
        self.note();
    }

    /// What the item on show asks of its run's steps.
    pub(super) fn sample(&self) -> Option<Exercise> {
        let course = self.course.as_ref()?;
        course
            .puzzle()
            .filter(|puzzle| matches!(puzzle, Puzzle::Values(_)))
            .map(|puzzle| course.exercise(course.at, puzzle))
    }

    /// Takes the answers so far into the sequence's marks.
    pub(super) fn note(&mut self) {
        let quiz = self.player.as_ref().and_then(|player| Some(&player.scored()?.exercise));
        let exercise = self.riddle.as_ref().map(|riddle| &riddle.exercise).or(quiz);
        if let Some((course, exercise)) =
            self.course.as_mut().filter(|course| course.puzzle().is_some()).zip(exercise)
        {
            course.marks.note(course.at, exercise);
        }
    }

    /// Takes in saved progress. A viewer who has not begun goes on from its place.
    pub(super) fn resume(&mut self, name: &str, saved: &str) {
        let Some(course) = self.course.as_mut().filter(|course| course.name() == name) else { return };
        let Some((marks, at)) = course.marks.restored(saved) else { return };
        let before = course.marks.clone();
        course.marks.merge(marks);
        let own = |marks: &Marks| (marks.round, marks.items.get(course.at).cloned());
        let at = if course.at == 0 && !before.has_answers() { at } else { course.at };
        if at != course.at || own(&before) != own(&course.marks) {
            self.enter(at, None);
        }
    }

    pub(super) fn turn(&mut self, turn: Turn) {
        let Some(course) = &mut self.course else { return };
        let (at, step) = match turn {
            Turn::To(at) => (at, None),
            Turn::Revisit(at, step) => (at, Some(step)),
            Turn::Enrol(name) => {
                course.link.set("student", name.trim().to_owned());
                (course.at, None)
            }
            Turn::Again => {
                let dealt: Vec<_> = (0..course.len()).filter(|&at| course.is_dealt(at)).collect();
                course.marks.begin_again(|at| dealt.contains(&at));
                (dealt.first().copied().unwrap_or(0), None)
            }
            Turn::Unreported(is_unreported) => return course.is_unreported = is_unreported,
        };
        self.enter(at, step);
    }

    /// The item that a move leads to, if it leads out of this one.
    fn neighbour(&self, way: Move) -> Option<usize> {
        let course = self.course.as_ref().filter(|course| !course.awaits_name())?;
        let player = self.player.as_ref().filter(|_| !self.hides_run());
        let opening = course.posed.as_ref().and_then(|posed| posed.link.get("step")?.parse().ok());
        match way {
            Move::Next
                if self.pending.is_some() || self.is_asking() || player.is_some_and(|it| it.can(way)) =>
            {
                None
            }
            Move::Next => Some(course.at + 1).filter(|&next| next <= course.len()),
            Move::Previous if player.is_some_and(|it| it.can(way) && Some(it.step) != opening) => None,
            Move::Previous if self.pending.is_none() => course.at.checked_sub(1),
            _ => None,
        }
    }

    /// Whether the move would do anything. A key that would not is left to the page around.
    pub fn can(&self, way: Move) -> bool {
        let is_within = !self.hides_run() && self.player.as_ref().is_some_and(|player| player.can(way));
        is_within || self.neighbour(way).is_some()
    }

    pub(super) fn go(&mut self, way: Move) {
        if self.reveals(way) {
            self.reply(Reply::Reveal);
        } else if self.neighbour(way).is_some() && !self.trail.is_empty() {
            // A step that was opened as its own lesson leads back to its item.
            self.apply(Action::Return);
        } else if let Some(at) = self.neighbour(way) {
            self.enter(at, (way == Move::Previous).then_some(LAST_STEP));
        } else if !self.hides_run() {
            self.player.iter_mut().for_each(|player| player.go(way));
        }
    }
}
