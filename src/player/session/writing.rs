//! A session whose run is a program's: editing it, setting it as an exercise, and having it checked.

use super::Session;
use crate::player::{Action, Move, Riddle, Verdict, Writing};
use crate::program::lines;
use crate::request::Request;
use crate::study::{Examination, Task, text};
use crate::text::Words;

const MAX_OFFERS: usize = 3;
/// Past the end of any program's run.
const LAST_STEP: usize = 1_000_000;

impl Session {
    /// Whether a program takes the place of the lesson's algorithm.
    pub fn has_program(&self) -> bool {
        self.about.is_some() && (self.link.has_program() || self.settings.edit)
    }

    /// Whether the text is in the editor. One that cannot be read has no other form.
    pub fn is_editing(&self) -> bool {
        self.settings.edit
            || self.has_program() && self.refusal.as_ref().is_some_and(|it| it.parameter() == "code")
    }

    pub fn task(&self) -> Option<&str> {
        self.link.get("task")
    }

    /// The text that the viewer has typed, or that the link has brought.
    pub fn own_text(&self) -> Option<&str> {
        self.link.get("code")
    }

    /// The program, with its lines ended as a text field ends them.
    pub fn text(&self) -> String {
        let whole =
            self.about.map(|about| text(about, &self.link, &about.words(&Words::of(self.language()))));
        lines(&whole.unwrap_or_default()).collect::<Vec<_>>().join("\n")
    }

    /// Whether the steps on show are those of the text as it stands.
    pub fn is_text_played(&self) -> bool {
        !self.is_typing && self.pending.is_none() && self.refusal.is_none()
    }

    pub(super) fn write(&mut self, writing: Writing) {
        let run = self.with_lasting(self.fields()).without("fault");
        let bare = run.clone().without("code").without("task").without("mode");
        match writing {
            Writing::Open(true) => self.start_from(bare.with("mode", "edit")),
            Writing::Open(false) => self.start_from(bare),
            Writing::Edit(edit) => {
                let link = self.link().with("code", self.text());
                let link = if edit { link.with("mode", "edit") } else { link.without("mode") };
                if self.is_text_played() { self.restyle(link) } else { self.open(link) }
            }
            Writing::Task(None) => self.start_from(bare.with("mode", "edit")),
            Writing::Task(Some(name)) => {
                let link = bare.with("task", name).with("mode", "edit");
                self.start_from(self.about.map_or(link.clone(), |about| Task::in_its_variant(about, link)));
            }
            Writing::Reset => {
                let texts = self
                    .own_text()
                    .map(|_| self.text())
                    .into_iter()
                    .chain(self.desk.offers.clone())
                    .collect();
                self.start_from(run.without("code").with("mode", "edit"));
                self.offer(texts);
            }
            Writing::Check => {
                self.apply(Action::Commit);
                self.desk.checking = Some(self.examined_request().into());
            }
            Writing::ShowCounterexample => self.show_counterexample(),
            Writing::Resume(text) => self.open(run.with("code", text)),
            Writing::Offer(texts) => self.offer(texts),
            Writing::TakeOffer => {
                let mut texts = self.desk.offers.clone().into_iter();
                let Some(taken) = texts.next() else { return };
                let put_down = self.own_text().map(|_| self.text()).filter(|text| !taken.starts_with(text));
                self.open(run.with("code", taken));
                self.offer(texts.chain(put_down).collect());
            }
        }
    }

    fn offer(&mut self, mut texts: Vec<String>) {
        let shown = self.text();
        texts.retain(|text| *text != shown);
        texts.truncate(MAX_OFFERS);
        self.desk.offers = texts;
    }

    /// The link once `name` has been typed in.
    pub(super) fn typed(&self, name: &str, text: String) -> Request {
        let mut link = self.with_lasting(self.fields().with(name, text));
        if let Some(player) = self.player.as_ref().filter(|player| name == "code" && player.step > 0) {
            // Who mends a line wants to see what it changes here, or in the result.
            let is_at_end = player.step + 1 == player.trace.len();
            link.set("step", if is_at_end { LAST_STEP } else { player.step }.to_string());
        }
        let lacks = |(about, task)| Task::named(task, about, link.get("variant").unwrap_or("")).is_err();
        if name == "variant" && self.about.zip(self.task()).is_some_and(lacks) {
            link = link.without("task");
        }
        // The first keystroke must not close an editor that was open for want of a readable text.
        if self.is_editing() { link.with("mode", "edit") } else { link }
    }

    /// Opens another text, of which nothing is known yet.
    fn start_from(&mut self, link: Request) {
        (self.desk, self.player) = Default::default();
        self.open(link);
    }

    /// With the viewer's numbers as one of the inputs, if they can be read.
    fn examined_request(&self) -> Request {
        let lasting =
            self.link.iter().filter(|(name, _)| ["lesson", "variant", "task", "lang"].contains(name));
        let fields = self.desk.job.as_ref().map(|job| job.form.request.clone());
        fields.unwrap_or_default().overridden(&lasting.collect()).with("code", self.text())
    }

    pub fn examined(&mut self, found: Result<Examination, String>) {
        let Some(request) = self.desk.checking.take() else { return };
        self.desk.verdict =
            Some(Verdict { text: request.get("code").unwrap_or("").to_owned(), found }.into());
        let is_passed = self
            .desk
            .verdict
            .as_ref()
            .is_some_and(|verdict| verdict.found.as_ref().is_ok_and(|it| it.passed));
        self.riddle.iter_mut().filter(|riddle| is_passed && riddle.is_open()).for_each(Riddle::solve);
        self.note();
        // What was typed meanwhile is another program.
        if self.verdict_is_current() {
            self.show_counterexample();
        }
    }

    pub fn verdict_is_current(&self) -> bool {
        self.desk.verdict.as_ref().is_some_and(|verdict| verdict.text == self.text())
    }

    pub fn counterexample(&self) -> Option<&Request> {
        self.desk.verdict.as_ref()?.found.as_ref().ok()?.counterexample.as_ref()
    }

    /// The text as it is now, on the input that it last failed on.
    fn show_counterexample(&mut self) {
        if let Some(input) = self.counterexample() {
            self.open(self.with_lasting(input.clone().with("code", self.text())));
            self.seeks_violation = true;
        }
    }

    /// A counterexample opens at its first false invariant, or else where it ends.
    pub(super) fn seek_flaw(&mut self) {
        let program = self.player.as_ref().and_then(|player| player.trace.program());
        if let Some(step) = program.filter(|_| self.seeks_violation).map(|program| program.first_violation())
        {
            self.apply(Action::Go(Move::To(step.unwrap_or(usize::MAX))));
        }
    }
}
