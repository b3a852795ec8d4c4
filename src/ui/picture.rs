//! The scene of the step on show, and its way there from the scene before.

use super::Shared;
use crate::figure::Scene;
use crate::markup::{Accents, picture};
use crate::player::{Motion, Pace};
use crate::text::Spot;
use std::rc::Rc;
use yew::prelude::*;

/// What a scene shows: a step of a trace, and whether its question is open.
pub type Moment = (usize, usize, bool);

#[derive(Default)]
struct Shown {
    moment: Option<Moment>,
    scene: Option<Rc<Scene>>,
    /// The scene with its entrances.
    staged: Scene,
    /// Counts the changes of moment.
    take: usize,
}

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub scene: Shared<Scene>,
    pub moment: Moment,
    pub motion: Motion,
    pub pace: Pace,
    pub pointed: Option<Spot>,
    pub label: String,
}

#[component]
pub fn Picture(PictureProps { scene, moment, motion, pace, pointed, label }: &PictureProps) -> Html {
    let shown = use_mut_ref(Shown::default);
    let mut shown = shown.borrow_mut();
    let (before, moves) = (shown.scene.replace(scene.0.clone()), *motion != Motion::Jump && pace.moves());
    // Drawn again at the same moment, it keeps its entrances, so that they neither stop nor start anew.
    if shown.moment.replace(*moment) != Some(*moment) {
        shown.take += 1;
        shown.staged = match before.filter(|_| moves) {
            Some(before) => Scene::clone(scene).following(&before, *motion == Motion::Forward),
            None => Scene::clone(scene),
        };
    } else if before.as_deref() != Some(&**scene) {
        shown.staged = Scene::clone(scene);
    }
    let beat = if moves { pace.beat(shown.staged.beats()) } else { 0.0 };
    picture(&shown.staged, Some(Accents { take: shown.take, beat, pointed: pointed.as_ref() }))
        .with("role", "img")
        .with("aria-label", label)
        .with("aria-describedby", "figure-values")
        .into()
}
