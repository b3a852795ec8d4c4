//! The scene of the step on show, and its way there from the scene before.

use super::{Shared, use_previous};
use crate::figure::{Scene, Signpost};
use crate::markup::{Accents, picture, prose};
use crate::player::{Motion, Pace, Player, Scrolling};
use crate::text::Spot;
use std::rc::Rc;
use web_sys::{Element, ScrollBehavior, ScrollToOptions};
use yew::prelude::*;

/// What a scene shows: a step of a trace, and whether its question is open.
pub type Moment = (usize, usize, bool);

pub fn moment(player: &Player) -> Moment {
    (Rc::as_ptr(&player.trace).addr(), player.step, player.is_asking())
}

#[derive(Default)]
struct Shown {
    moment: Option<Moment>,
    scene: Option<Rc<Scene>>,
    /// The scene of the moment before, if this one moves from there.
    origin: Option<Rc<Scene>>,
    /// The scene with its entrances.
    staged: Scene,
    /// Counts the changes of moment.
    take: usize,
}

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub scene: Shared<Scene>,
    pub scrolling: Option<Scrolling>,
    pub moment: Moment,
    pub motion: Motion,
    pub pace: Pace,
    pub pointed: Option<Spot>,
    pub label: String,
}

#[component]
pub fn Picture(
    PictureProps { scene, scrolling, moment, motion, pace, pointed, label }: &PictureProps,
) -> Html {
    let (window, scrolls) = (use_node_ref(), scrolling.is_some());
    use_following(&window, *moment, scrolling.as_ref().map_or(0.0, |it| it.top) / scene.size.height);
    let shown = use_mut_ref(Shown::default);
    let mut shown = shown.borrow_mut();
    let (before, moves) = (shown.scene.replace(scene.0.clone()), *motion != Motion::Jump && pace.moves());
    let is_new_moment = shown.moment.replace(*moment) != Some(*moment);
    // Drawn again at the same moment, as when a long sentence takes some of its room, its entrances go on.
    if is_new_moment || before.as_deref() != Some(&**scene) {
        if is_new_moment {
            (shown.take, shown.origin) = (shown.take + 1, before.filter(|_| moves));
        }
        shown.staged = match &shown.origin {
            Some(origin) => Scene::clone(scene).following(origin, *motion == Motion::Forward),
            None => Scene::clone(scene),
        };
    }
    let beat = if moves { pace.beat(shown.staged.beats()) } else { 0.0 };
    let svg = picture(&shown.staged, Some(Accents { take: shown.take, beat, pointed: pointed.as_ref() }))
        .with("role", "img")
        .with("aria-label", label)
        .with("aria-describedby", "figure-values");
    html! {
        <div class={classes!("window", scrolls.then_some("scrolls"))} ref={window} tabindex={scrolls.then_some("0")}>
            { scrolling.as_ref().and_then(|it| it.signpost.as_ref()).map(signpost) }
            { Html::from(svg) }
        </div>
    }
}

/// A screen reader has the map itself.
fn signpost(Signpost(stations): &Signpost) -> Html {
    html! {
        <div class="signpost" aria-hidden="true" ~style={format!("height:{}px", Signpost::HEIGHT)}>
            for (title, look) in stations { <span class={look.name()}>{ Html::from(prose(title)) }</span> }
        </div>
    }
}

/// Scrolls the window, and never the page, so that this share of the scene is above it.
#[hook]
fn use_following(window: &NodeRef, moment: Moment, share: f64) {
    let (window, is_first) = (window.clone(), use_previous(()).is_none());
    use_effect_with((moment, share), move |_| {
        let Some(window) = window.cast::<Element>().filter(|window| window.has_attribute("tabindex")) else {
            return;
        };
        let options = ScrollToOptions::new();
        options
            .set_top(share * f64::from(window.last_element_child().map_or(0, |scene| scene.client_height())));
        options.set_behavior(if is_first { ScrollBehavior::Instant } else { ScrollBehavior::Auto });
        window.scroll_to_with_scroll_to_options(&options);
    });
}
