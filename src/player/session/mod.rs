//! One lesson on a page: what is typed, the last good trace, and the one that is on its way.

mod asking;
mod sequencing;
mod writing;

use super::{Action, Course, Desk, Dialog, Folds, Move, Pace, Panel, Player, Riddle, SETTINGS, Settings};
use crate::lesson::{About, Breakage, Catalogued};
use crate::number::write;
use crate::request::{Code, Purpose, Refusal, Request};
use crate::sequence::PAGE;
use crate::study::{COMMON, Job, Results, Task, Trace, reseeded};
use crate::text::{Language, say};
use std::rc::Rc;

/// The settings that stay when the viewer brings other numbers. The others belong to one run.
const LASTING: [&str; 5] = ["lang", "panels", "theme", "mode", "embed"];

/// Whether a link to the lesson of this one can have a parameter of this name.
pub fn is_meant(name: &str, link: &Request) -> bool {
    let is_own = match Catalogued::about_of(link) {
        Some(about) => about.parameters.iter().any(|parameter| parameter.name == name),
        None => link.get("lesson") == Some(PAGE) && Course::PARAMETERS.contains(&name),
    };
    is_own || COMMON.contains(&name) || SETTINGS.contains(&name)
}

/// Whether going from one link to the next leaves numbers or a program behind that no button would bring back.
pub fn loses_work(from: &Request, to: &Request) -> bool {
    let Some(about) = Catalogued::about_of(from) else { return false };
    if from.get("code").is_some() && to.get("code").is_none() {
        return true;
    }
    let differences = |a: &Request, b: &Request| {
        about.parameters.iter().filter(|it| a.get(it.name) != b.get(it.name)).count()
    };
    let is_example =
        |link| about.examples.iter().any(|example| differences(&about.request(example.1), link) == 0);
    // Typing changes one field at a time.
    !is_example(from) && (is_example(to) || differences(from, to) > 1)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Progress {
    /// The steps so far.
    Recording(usize),
    /// A program is taking its time.
    Running,
    /// The share that is done.
    Indexing(f64),
}

/// What came of a fault.
#[derive(Clone, Debug, PartialEq)]
pub struct Audit {
    pub violation: Option<usize>,
    pub wrong: Results,
    pub right: Results,
}

#[derive(Clone, Default)]
pub struct Session {
    /// The request and the settings, as given or typed.
    link: Request,
    pub settings: Settings,
    pub about: Option<&'static About>,
    refusal: Option<Refusal>,
    /// What the link had that means nothing to this lesson.
    pub ignored: Vec<String>,
    pub player: Option<Player>,
    /// The run that is wanted next. Whoever drives the session records it, and calls [`Self::loaded`].
    pub pending: Option<Rc<Job>>,
    pub progress: Option<Progress>,
    pub audit: Option<Rc<Audit>>,
    /// The steps from which the viewer has opened other lessons, the latest last.
    pub trail: Vec<Request>,
    pub speed: f64,
    /// While presenting, the panels that have been put away.
    pub presenting: Option<Vec<Panel>>,
    pub dialog: Option<Dialog>,
    pub folds: Folds,
    pub desk: Desk,
    /// The sequence that the lesson is an item of.
    pub course: Option<Course>,
    pub riddle: Option<Riddle>,
    /// See [`Action::Foretell`].
    pub foretells: bool,
    pub is_typing: bool,
    seeks_violation: bool,
    /// Whether the link had its `from` before the viewer began to predict. Otherwise that ends with the prediction.
    has_set_start: bool,
}

impl Session {
    pub fn new(link: Request) -> Self {
        let mut session = Self { speed: 1.0, ..Self::default() };
        session.arrive(link);
        session
    }

    pub fn language(&self) -> Language {
        self.link.language()
    }

    /// What is wrong with the request, or else what went wrong in the run of its program.
    pub fn refusal(&self) -> Option<&Refusal> {
        let program = self.player.as_ref().and_then(|player| player.trace.program());
        let mishap = program.filter(|_| self.pending.is_none()).and_then(|program| program.mishap.as_ref());
        self.refusal.as_ref().or(self.settings.refusal.as_ref()).or(mishap)
    }

    pub fn shows(&self, panel: Panel) -> bool {
        let is_withheld = panel == Panel::Inputs
            && self.course.as_ref().is_some_and(|_| self.is_set() || self.about.is_none());
        !is_withheld
            && self.settings.shows(panel)
            && !self.presenting.as_ref().is_some_and(|hidden| hidden.contains(&panel))
    }

    pub fn pace(&self) -> Pace {
        Pace { speed: self.speed, is_playing: self.player.as_ref().is_some_and(|player| player.playing) }
    }

    /// Whether the trace on show is not that of the fields.
    pub fn is_stale(&self) -> bool {
        self.refusal.is_some() || self.progress.is_some()
    }

    /// The link to the step on show.
    pub fn link(&self) -> Request {
        match &self.player {
            Some(player) if self.pending.is_none() && self.refusal.is_none() => {
                self.link.clone().with("step", player.step)
            }
            _ => self.link.clone(),
        }
    }

    /// The link to what is on show, for another viewer in a window of its own.
    pub fn shared_link(&self) -> Request {
        ["embed", "student", "scorm"].into_iter().fold(self.address(), Request::without)
    }

    /// The request as the fields show it. Under a seed it has the numbers that the seed gave.
    pub fn fields(&self) -> Request {
        match self.job().filter(|_| self.link.get("seed").is_some()) {
            // The job has a text even where the link has none.
            Some(job) if self.own_text().is_none() => job.form.request.clone().without("code"),
            Some(job) => job.form.request.clone(),
            None => SETTINGS.iter().fold(self.link.clone(), |request, name| request.without(name)),
        }
    }

    /// The reading of the fields, if they are good.
    pub fn job(&self) -> Option<&Job> {
        if self.has_program() {
            return self.desk.job.as_deref();
        }
        let shown = self.player.as_ref().map(|player| &player.trace.job);
        self.pending.as_deref().or(shown).filter(|_| self.refusal.is_none() && !self.is_typing)
    }

    pub fn apply(&mut self, action: Action) {
        self.folds.is_menu_open = action.leaves_menu_open().unwrap_or(self.folds.is_menu_open);
        match action {
            Action::Go(way) => self.go(way),
            Action::Reply(reply) => self.reply(reply),
            Action::Turn(turn) => self.turn(turn),
            Action::Foretell(foretells) => self.foretells = foretells,
            Action::Speed(speed) => self.speed = speed,
            Action::Type(name, text) => {
                (self.settings.edit, self.link, self.is_typing) =
                    (self.is_editing(), self.typed(name, text), true);
                self.apply(Action::Go(Move::Pause));
            }
            Action::Commit if self.is_typing => self.open(self.link.clone()),
            Action::Commit => {}
            Action::Load(request) => self.open(self.with_lasting(self.with_program(request))),
            Action::Write(writing) => self.write(writing),
            Action::Descend(request) => {
                self.trail.push(self.link());
                self.open(self.with_lasting(request));
            }
            Action::Return => {
                self.trail.pop().into_iter().for_each(|link| self.open(link.without("autoplay")))
            }
            Action::Digits(digits) => self.open(self.with_lasting(self.respelled(digits))),
            Action::Break(breakage) => self.apply(Action::Expose(self.broken(breakage))),
            Action::Expose(request) => {
                self.open(self.with_lasting(request));
                (self.seeks_violation, self.dialog) = (true, None);
            }
            Action::Predict(predict) => self.predict(predict),
            Action::Ask(asks) => self.player.iter_mut().for_each(|player| player.ask(asks)),
            Action::Tab(tab) => self.folds.choose(tab),
            Action::Alert(alert) => self.folds.alert(alert),
            Action::Menu(_) => {}
            Action::Seed(seed) => self.open(self.link.clone().without("step").with("seed", seed)),
            Action::Toggle(panel) => {
                if let Some(hidden) = &mut self.presenting
                    && hidden.extract_if(.., |known| *known == panel).count() == 0
                {
                    hidden.push(panel);
                }
            }
            Action::Present(presenting) => {
                self.presenting = presenting.then(Vec::new);
                self.apply(Action::Ask(false));
            }
            Action::Dialog(dialog) => {
                self.dialog = dialog;
                self.apply(Action::Go(Move::Pause));
            }
            Action::Cancel if self.desk.checking.is_some() && self.progress.is_none() => {
                self.desk.checking = None
            }
            Action::Cancel => self.loaded(Err(Code::Limit.of("lesson", say!("error-cancelled"))), |_| None),
            Action::Dismiss => self.ignored.clear(),
        }
    }

    /// Follows the page's change of attributes from `old` to `new`, and keeps what the viewer typed elsewhere.
    pub fn follow(&mut self, old: &Request, new: &Request) {
        if [old, new].iter().any(|link| link.get("lesson") == Some(PAGE)) {
            return self.follow_sequence(old, new);
        }
        let names = old.iter().chain(new.iter()).map(|(name, _)| name);
        let changed: Vec<_> = names.filter(|name| old.get(name) != new.get(name)).collect();
        let take_over = |link: Request, name: &&str| link.taking(name, new);
        let link = changed.iter().chain(&["step", "from", "to"]).fold(self.link.clone(), take_over);
        if changed.iter().all(|name| ["step", "panels", "theme"].contains(name)) {
            self.restyle(changed.iter().fold(self.link.clone(), take_over));
            if changed.contains(&"step") {
                self.apply(Action::Go(Move::To(self.settings.step.unwrap_or(0))));
            }
        } else {
            let is_same = new.get("lesson") == self.link.get("lesson") && self.trail.is_empty();
            self.trail.clear();
            if ["lesson", "task", "code"].iter().any(|name| changed.contains(name)) {
                self.desk = Desk::default();
            }
            // What was typed for one exercise is no answer to the next.
            let is_other_task = changed.contains(&"task") && new.get("code").is_none();
            let link = if is_other_task { link.without("code") } else { link };
            self.open(if is_same { link } else { new.clone() });
        }
    }

    /// `saved` gives the stored progress of an exercise, by its name.
    pub fn loaded(&mut self, outcome: Result<Trace, Refusal>, saved: impl FnOnce(&str) -> Option<String>) {
        (self.pending, self.progress) = (None, None);
        match outcome {
            Ok(trace) => {
                let mut player = Player::new(trace.into(), &self.settings, self.sample(), saved);
                // A set question's run is recorded again only for another language.
                let earlier = self.player.take().filter(|it| self.is_set() && it.step == player.step);
                if let Some((quiz, earlier)) = player.quiz.as_mut().zip(earlier.and_then(|it| it.quiz)) {
                    quiz.repeat(earlier, &player.trace, player.step);
                }
                (self.player, self.audit) = (Some(player), None);
                self.seek_flaw();
                self.foretell();
                self.note();
            }
            Err(refusal) => self.refusal = Some(refusal),
        }
    }

    pub fn audited(&mut self, audit: Audit) {
        if let Some(step) = audit
            .violation
            .filter(|_| self.seeks_violation && !self.settings.predict && self.riddle.is_none())
        {
            self.apply(Action::Go(Move::To(step)));
        }
        self.audit = Some(audit.into());
    }

    fn restyle(&mut self, link: Request) {
        (self.settings, self.link) = (Settings::read(&link), link);
    }

    fn open(&mut self, mut link: Request) {
        self.about = Catalogued::about_of(&link);
        let lesson = Request::new(link.get("lesson").unwrap_or(""));
        self.ignored = link.set_aside(|name| self.about.is_none() || is_meant(name, &lesson));
        let is_set = self.is_set();
        self.riddle.take_if(|_| !is_set);

        // Spelt out, so that the link keeps its meaning should a default change.
        self.restyle(self.about.map_or_else(|| link.clone(), |about| Task::completed(about, &link)));
        let has_program = self.has_program();
        self.player.take_if(|player| {
            link.get("lesson") != Some(player.trace.job.about.id)
                || player.trace.job.is_program() != has_program
        });
        self.apply(Action::Go(Move::Pause));
        (self.is_typing, self.seeks_violation, self.progress) = (false, false, None);
        let request = SETTINGS.iter().fold(link.clone(), |request, name| request.without(name));
        let request =
            if has_program && !request.has_program() { request.with("code", self.text()) } else { request };
        let request = match link.get("seed") {
            Some(seed) => reseeded(&request, seed),
            None => Ok(request),
        };
        let job = request.and_then(|request| Job::new(&request, Purpose::Trace));
        (self.pending, self.refusal) = (job.clone().ok().map(Rc::new), job.err());
        self.desk.job = self.pending.clone().filter(|_| has_program);
    }

    fn with_lasting(&self, request: Request) -> Request {
        request.overridden(&self.link.iter().filter(|(name, _)| LASTING.contains(name)).collect())
    }

    /// Other numbers for the program on show, which is written for one variant.
    fn with_program(&self, request: Request) -> Request {
        let is_bound = self.own_text().or(self.task()).is_some();
        let kept =
            self.link.iter().filter(|(name, _)| is_bound && ["code", "task", "variant"].contains(name));
        request.overridden(&kept.collect())
    }

    /// The same numbers in the other notation, as far as they could be read.
    fn respelled(&self, digits: bool) -> Request {
        let mut request = self.fields().without("notation");
        if let Some(Job { about, form, .. }) = self.job() {
            for name in about.operands() {
                request.set(
                    name,
                    if digits {
                        write::typed(form.integer(name), form.base)
                    } else {
                        form.spelt(name).unwrap_or_default()
                    },
                );
            }
        }
        if digits { request.with("notation", "digits") } else { request }
    }

    /// The viewer's numbers with this fault, in a variant that has the line which it changes.
    fn broken(&self, breakage: Option<&Breakage>) -> Request {
        let request = self.fields().without("fault");
        let (Some(breakage), Some(about)) = (breakage, self.about) else { return request };
        let applies = self.job().is_some_and(|job| about.can_break(job.form.variant(), breakage.fault));
        let request = request.with("fault", breakage.fault.0);
        match about.exposing(breakage).get("variant") {
            Some(variant) if !applies => request.with("variant", variant),
            _ => request,
        }
    }
}
