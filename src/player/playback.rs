//! A position in a trace, and the ways to move it.

use super::{Quiz, Reply, Settings};
use crate::claim::Claim;
use crate::lesson::Answer;
use crate::study::{Exercise, Trace};
use std::ops::RangeInclusive;
use std::rc::Rc;

pub const SPEEDS: [f64; 6] = [0.5, 1.0, 2.0, 4.0, 8.0, 32.0];

/// How fast steps and their motion go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub speed: f64,
    pub is_playing: bool,
}

impl Pace {
    /// How long a step stays while it plays, in milliseconds.
    pub fn step(self) -> f64 {
        1800.0 / self.speed
    }

    /// Faster than this, motion would only blur.
    pub fn moves(self) -> bool {
        !self.is_playing || self.speed <= 4.0
    }

    /// The length of one of a step's beats. In play they end before the next step comes.
    pub fn beat(self, beats: usize) -> f64 {
        let all = if self.is_playing { 0.9 } else { 1.2 };
        self.step() * f64::min(all / beats as f64, 0.22)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Next,
    Previous,
    Over,
    Out,
    To(usize),
    Play,
    Pause,
    PlayOrPause,
    /// The clock of a player that is playing.
    Tick,
}

/// How the step on show was reached, which decides how the figure gets there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Forward,
    Back,
    Jump,
}

#[derive(Clone, Debug)]
pub struct Player {
    pub trace: Rc<Trace>,
    pub step: usize,
    pub range: RangeInclusive<usize>,
    pub playing: bool,
    pub motion: Motion,
    pub quiz: Option<Quiz>,
}

impl Player {
    /// `sample` is what a sequence asks. `saved` gives the stored progress of any other exercise, by its name.
    pub fn new(
        trace: Rc<Trace>,
        settings: &Settings,
        sample: Option<Exercise>,
        saved: impl FnOnce(&str) -> Option<String>,
    ) -> Self {
        let last = trace.len() - 1;
        let first = settings.from.unwrap_or(0).min(last);
        let range = first..=settings.to.unwrap_or(last).clamp(first, last);
        let quiz = sample
            .map(Quiz::of)
            .or_else(|| settings.predict.then(|| Quiz::new(&trace, range.clone(), saved)));
        let mut player = Self { trace, step: first, range, playing: false, motion: Motion::Jump, quiz };
        let resumed = player.quiz.as_ref().filter(|quiz| quiz.exercise.answered() > 0).map(|_| last);
        player.step = player.clamped(settings.step.or(resumed).unwrap_or(first));
        player.playing = settings.autoplay && player.step < player.end();
        player
    }

    /// The furthest step that may be seen: an open question bars the way.
    pub fn end(&self) -> usize {
        self.open_question().unwrap_or(*self.range.end())
    }

    pub fn open_question(&self) -> Option<usize> {
        self.quiz.as_ref()?.exercise.open()
    }

    pub fn is_asking(&self) -> bool {
        self.open_question() == Some(self.step)
    }

    /// The exercise, unless it is only a question put to a class.
    pub fn scored(&self) -> Option<&Quiz> {
        self.quiz.as_ref().filter(|quiz| quiz.is_scored)
    }

    /// The first later step that has a question.
    pub fn next_question(&self) -> Option<usize> {
        let questions = &self.trace.outline.questions;
        let next = questions.get(questions.partition_point(|&step| step as usize <= self.step))?;
        Some(*next as usize).filter(|step| self.range.contains(step))
    }

    /// Only the very next step is gone to, so that the class misses none.
    pub fn ask(&mut self, asks: bool) {
        if self.scored().is_none() {
            self.quiz = self.next_question().filter(|_| asks).map(|step| Quiz::posed(&self.trace, step));
            if self.open_question() == Some(self.step + 1) {
                self.go(Move::Next);
            }
        }
    }

    /// Whether a claim is to stand in symbols alone, since its values could answer a later question.
    pub fn withholds(&self, claim: &Claim) -> bool {
        self.open_question().is_some() && self.trace.job.problem.foresees(claim)
    }

    /// The steps whose phases may be named. That of a choice would tell which way it goes.
    pub fn foreseeable(&self) -> usize {
        let is_choice = |step| {
            self.trace.landmark(step).question.is_some_and(|it| matches!(it.answer, Answer::Choice(..)))
        };
        self.open_question().map_or(usize::MAX, |open| open + usize::from(!is_choice(open)))
    }

    fn clamped(&self, step: usize) -> usize {
        step.clamp(*self.range.start(), self.end())
    }

    fn target(&self, way: Move) -> usize {
        self.clamped(match way {
            Move::Next | Move::Tick => self.step + 1,
            Move::Previous => self.step.saturating_sub(1),
            Move::Over => self.trace.outline.over(self.step),
            Move::Out => self.trace.outline.out(self.step),
            Move::To(step) => step,
            Move::Play if self.step == *self.range.end() && !self.is_asking() => 0,
            Move::Play | Move::Pause | Move::PlayOrPause => self.step,
        })
    }

    /// Whether the move would do anything. A key that would not is left to the page around.
    pub fn can(&self, way: Move) -> bool {
        matches!(way, Move::Play | Move::Pause | Move::PlayOrPause) || self.target(way) != self.step
    }

    pub fn go(&mut self, way: Move) {
        let way = match way {
            Move::PlayOrPause if self.playing => Move::Pause,
            Move::PlayOrPause => Move::Play,
            Move::Tick if !self.playing => return,
            _ => way,
        };
        let target = self.target(way);
        if target != self.step {
            self.motion = match target.checked_signed_diff(self.step) {
                Some(1) => Motion::Forward,
                Some(-1) => Motion::Back,
                _ => Motion::Jump,
            };
            self.step = target;
            self.quiz.take_if(|quiz| !quiz.is_scored && quiz.exercise.open().is_none());
            self.quiz.iter_mut().for_each(|quiz| quiz.feedback = None);
        }
        self.playing = matches!(way, Move::Play | Move::Tick) && self.step < self.end();
    }

    pub fn reply(&mut self, reply: Reply) {
        let is_asking = self.is_asking();
        let Some(quiz) = &mut self.quiz else { return };
        quiz.offer = None;
        match reply {
            Reply::Answer(typed) if is_asking => quiz.answer(&self.trace, self.step, &typed),
            Reply::GiveUp | Reply::Reveal if is_asking => {
                quiz.is_lectured |= reply == Reply::Reveal;
                quiz.give_up();
            }
            Reply::Answer(_) | Reply::GiveUp | Reply::Reveal => return,
            Reply::Restart => {
                quiz.exercise.restart();
                return self.go(Move::To(0));
            }
            Reply::Restore { name, .. } | Reply::Offer { name, .. } if name != quiz.name => return,
            Reply::Offer { saved, .. } => {
                let mut offered = quiz.exercise.clone();
                offered.restore(saved.as_deref().unwrap_or(""));
                quiz.offer = saved.filter(|_| offered != quiz.exercise);
                return;
            }
            Reply::Restore { saved, .. } => {
                quiz.exercise.restart();
                quiz.exercise.restore(&saved);
                quiz.feedback = None;
                let step = if quiz.exercise.answered() > 0 { usize::MAX } else { self.step };
                return self.go(Move::To(step));
            }
        }
        self.motion = Motion::Forward;
    }
}
