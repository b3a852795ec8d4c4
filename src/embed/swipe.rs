//! Stepping with a finger.

use super::driver::Driver;
use super::innermost_target;
use crate::browser::{member, window};
use crate::player::{Action, swipe_move};
use gloo_events::EventListener;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::PointerEvent;

/// The styles leave a sideways move on the figure and the narration to us. The browser cancels any other.
pub fn listen(driver: &Rc<Driver>) -> [EventListener; 2] {
    let start = Rc::new(Cell::new(None));
    let place = |event: &PointerEvent| (f64::from(event.client_x()), f64::from(event.client_y()));
    let (pressed, stepper) = (start.clone(), driver.clone());
    let down = EventListener::new(&driver.element, "pointerdown", move |event| {
        let event = event.dyn_ref().filter(|event| begins_swipe(event));
        // A deck of slides would take the swipe too.
        pressed.set(event.inspect(|event| event.stop_propagation()).map(place));
    });
    let up = EventListener::new(&driver.element, "pointerup", move |event| {
        let ends = start.take().zip(event.dyn_ref().map(place));
        if let Some(way) = ends.and_then(|(from, to)| swipe_move(to.0 - from.0, to.1 - from.1)) {
            stepper.act(Action::Go(way));
        }
    });
    [down, up]
}

fn begins_swipe(event: &PointerEvent) -> bool {
    let touched = innermost_target(event);
    let is_in =
        |selector| touched.as_ref().is_some_and(|touched| matches!(touched.closest(selector), Ok(Some(_))));
    // Whoever has zoomed in means to look around.
    let is_zoomed =
        member(&member(&window(), "visualViewport"), "scale").as_f64().is_some_and(|scale| scale > 1.05);
    event.pointer_type() != "mouse"
        && event.is_primary()
        && !is_zoomed
        && is_in(".figure, .narration")
        && !is_in("input")
}
