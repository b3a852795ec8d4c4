//! A session that asks: answers to its questions, and the score.

use super::Session;
use crate::player::{Course, Move, Player, Reply, Riddle, Standing, Subject};
use crate::study::{Exercise, code};

impl Session {
    /// Whether a question waits on the screen. A program to write does not bar the way, nor does a try at an
    /// example before its last step.
    pub fn is_asking(&self) -> bool {
        let is_at_end = || self.player.as_ref().is_none_or(|player| !player.can(Move::Next));
        let is_riddled = self.riddle.as_ref().is_some_and(|riddle| match riddle.subject {
            Subject::Code => false,
            _ => riddle.hides_run() || riddle.is_open() && is_at_end(),
        });
        self.pending.is_none() && (is_riddled || self.player.as_ref().is_some_and(Player::is_asking))
    }

    /// Whether the move shows the answer to the open question. A lecturer may have nothing but a clicker.
    pub fn reveals(&self, way: Move) -> bool {
        way == Move::Next && self.presenting.is_some() && self.is_asking()
    }

    pub fn hides_run(&self) -> bool {
        self.riddle.as_ref().is_some_and(Riddle::hides_run)
    }

    /// The questions begin after the step on show, unless none is left there.
    pub(super) fn predict(&mut self, predict: bool) {
        let link = self.link().without("autoplay").without("mode");
        if !predict {
            let is_range_set = self.has_set_start || link.get("to").is_some();
            return self.open(if is_range_set { link } else { link.without("from") });
        }
        let has_set_start = link.get("from").is_some();
        let is_whole = !has_set_start && link.get("to").is_none();
        let player = self.player.as_ref().filter(|player| player.step > 0 && is_whole);
        let start = player.and_then(|player| {
            player
                .next_question()
                .map(|_| player.step + usize::from(player.trace.landmark(player.step).question.is_some()))
        });
        let link = link.without("step").with("mode", "predict");
        self.open(start.into_iter().fold(link, |link, start| link.with("from", start)));
        self.has_set_start = has_set_start;
    }

    /// Asks about a fault that has just been planted, if the viewer wants that.
    pub(super) fn foretell(&mut self) {
        let is_wanted =
            self.foretells && self.seeks_violation && !self.settings.predict && !self.has_program();
        if let Some(prediction) =
            self.player.as_ref().filter(|_| is_wanted).and_then(|it| it.trace.prediction())
        {
            let exercise = Exercise::at([prediction.step].into());
            self.riddle = Some(Riddle::new(Subject::Claim(prediction), exercise));
        }
    }

    pub(super) fn reply(&mut self, reply: Reply) {
        match reply {
            Reply::Restore { name, saved } if self.course.is_some() => self.resume(&name, &saved),
            // It is filed under the student's own name, so there is no need to ask whose it is.
            Reply::Offer { name, saved: Some(saved) }
                if self.course.as_ref().is_some_and(Course::is_personal) =>
            {
                self.resume(&name, &saved)
            }
            _ if self.riddle.as_ref().is_some_and(Riddle::is_open) => self.reply_to_riddle(reply),
            // The answers have been seen.
            Reply::Restart if self.is_set() => {}
            _ => self.player.iter_mut().for_each(|player| player.reply(reply.clone())),
        }
        self.note();
    }

    fn reply_to_riddle(&mut self, reply: Reply) {
        let (Some(riddle), Some(about)) = (&mut self.riddle, self.about) else { return };
        let step = riddle.exercise.open().unwrap_or(0);
        match (&reply, riddle.subject.clone(), &self.player) {
            (Reply::Answer(typed), Subject::Claim(_), Some(player)) => {
                riddle.choose(&player.trace, typed.concat().parse().unwrap_or(usize::MAX));
                self.go(Move::To(step));
            }
            (Reply::Answer(typed), Subject::Example { .. }, _) => {
                let tried = about.operands().next().and_then(|name| riddle.try_out(name, &typed.concat()));
                tried.into_iter().for_each(|link| self.open(link));
            }
            (Reply::GiveUp | Reply::Reveal, subject, _) => {
                riddle.give_up();
                match subject {
                    Subject::Claim(_) => self.go(Move::To(step)),
                    Subject::Example { model, .. } => {
                        self.player = None;
                        self.open(model.with("step", step))
                    }
                    Subject::Code => {
                        let sound = code(&self.fields().without("code").without("task").without("fault"));
                        self.open(self.link.clone().with("code", sound.unwrap_or_default()));
                    }
                }
            }
            _ => {}
        }
    }

    pub fn standing(&self) -> Option<Standing> {
        if let Some(course) = &self.course {
            let (marks, (correct, total)) = (&course.marks, course.marks.counts());
            let (name, saved, is_stored) = (course.name(), marks.saved(course.at), course.is_personal());
            let standing = Standing {
                name,
                saved,
                score: marks.best(),
                correct,
                total,
                is_finished: marks.is_finished(),
                is_stored,
            };
            return Some(standing)
                .filter(|_| !course.awaits_name() && (marks.has_questions() || course.is_packaged()));
        }
        if let Some(task) = self.task() {
            let passed =
                self.desk.verdict.as_ref().and_then(|verdict| Some(verdict.found.as_ref().ok()?.passed));
            let name = format!("task:{}:{}:{task}", self.about?.id, self.link.get("variant").unwrap_or(""));
            let saved =
                format!("format=1&marks={}", passed.map_or("", |passed| if passed { "1" } else { "0" }));
            let correct = usize::from(passed == Some(true));
            let (score, is_finished) = (correct as f64, passed.is_some());
            return Some(Standing { name, saved, score, correct, total: 1, is_finished, is_stored: false });
        }
        let quiz = self.player.as_ref()?.scored()?;
        let exercise = &quiz.exercise;
        Some(Standing {
            name: quiz.name.clone(),
            saved: exercise.saved(),
            score: exercise.score(),
            correct: exercise.correct(),
            total: exercise.total(),
            is_finished: exercise.open().is_none(),
            is_stored: !quiz.is_lectured,
        })
    }
}
