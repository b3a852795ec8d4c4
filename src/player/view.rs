use super::Player;
use crate::figure::{Figure, Room, Scene, Signpost, Size};
use crate::lesson::{Explanation, Question};
use crate::study::Worked;
use crate::text::{Language, Rich, Spot, Words};

/// One step as the viewer may see it. While a question is open, nothing in it gives the answer away.
pub struct View {
    pub explanation: Explanation,
    pub narration: Rich,
    /// The parts of the proof that the step uses.
    pub argument: Vec<Worked>,
    pub question: Option<Question>,
    /// The step's lines. A question leaves them unmarked, but their procedure is to be in sight.
    pub lines_at_work: &'static [&'static str],
    /// The step that the figure shows.
    pictured: usize,
    figure: Figure,
    language: Language,
    has_foresight: bool,
}

/// How a scene is seen through a window that cannot hold it.
#[derive(Clone, Debug, PartialEq)]
pub struct Scrolling {
    /// How much of the scene is above the window.
    pub top: f64,
    pub signpost: Option<Signpost>,
}

impl Player {
    pub fn view(&self, words: &Words) -> View {
        let program = self.trace.program();
        let mut explanation = program.map_or_else(
            || self.trace.explain(self.step),
            |program| Explanation::told(program.narration(self.step)),
        );
        let lines_at_work = explanation.lines;
        let question = self.trace.landmark(self.step).question.filter(|_| self.is_asking());

        let (narration, argument) = match question {
            Some(question) => {
                explanation = explanation.asking(question);
                (words.rich(&explanation.narration), Vec::new())
            }
            None if program.is_some() => (words.rich(&explanation.narration), Vec::new()),
            None => (
                self.trace.narration(self.step, &explanation, words),
                self.trace.argument(self.step, &explanation),
            ),
        };
        let pictured = self.step - usize::from(question.is_some_and(|question| question.looks_back));
        let (figure, language) = (self.figure(pictured, words), words.language());
        View {
            explanation,
            narration,
            argument,
            question,
            lines_at_work,
            pictured,
            figure,
            language,
            has_foresight: self.open_question().is_none(),
        }
    }

    fn figure(&self, step: usize, words: &Words) -> Figure {
        let figure = self.trace.figure(step, words);
        if self.open_question().is_some() { figure.without_foresight() } else { figure }
    }

    /// What the figure has of a canvas of this size.
    pub fn room(&self, size: Size) -> Room {
        if self.trace.program().is_some() { Room::Snug(size) } else { Room::Window(size) }
    }

    /// How far down the `scene` of this `view` is to be scrolled, if a window of this `size` cannot hold it.
    pub fn scrolling(
        &self,
        view: &View,
        scene: &Scene,
        size: Size,
        words: &Words,
        pointed: Option<&Spot>,
    ) -> Option<Scrolling> {
        if scene.size.height <= size.height {
            return None;
        }
        let earlier = |step| self.figure(step, words).scene(self.room(size)).written_in(view.language);
        let before = view.pictured.checked_sub(1).map(earlier);
        let top_in = |height| scene.window(height, before.as_ref(), pointed);
        let top = top_in(size.height);
        let signpost = view.figure.signpost().filter(|_| top > 0.0);
        let top = signpost.map_or(top, |_| top_in(size.height - Signpost::HEIGHT));
        Some(Scrolling { top, signpost: signpost.filter(|_| top > 0.0).cloned() })
    }
}

impl View {
    pub fn without_lines(self) -> Self {
        Self { explanation: Explanation::told(self.explanation.narration), ..self }
    }

    pub fn scene(&self, room: Room) -> Scene {
        let scene = self.figure.scene(room).written_in(self.language);
        let scene = if self.has_foresight { scene } else { scene.without_foresight() };
        if self.question.is_some_and(|question| !question.looks_back) { scene.concealed() } else { scene }
    }
}
