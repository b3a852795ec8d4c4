//! How much room the figure has.

use super::Observer;
use crate::figure::{Room, Size};
use web_sys::Element;
use yew::prelude::*;

/// The styles say when the canvas has no height of its own, so that the two cannot disagree.
fn room_in(canvas: &Element, width: f64, height: f64) -> Option<Room> {
    let style = web_sys::window()?.get_computed_style(canvas).ok()??;
    let stacked = !style.get_property_value("--stacked").ok()?.is_empty();
    // A slide that is not on show has no size yet.
    (width > 0.0).then_some(if stacked { Room::Stacked(width) } else { Room::Fixed(Size { width, height }) })
}

#[hook]
pub fn use_room(canvas: &NodeRef, shown: bool) -> Option<Room> {
    let room = use_state_eq(|| None);
    let (canvas, setter) = (canvas.clone(), room.setter());
    use_effect_with(shown, move |_| {
        let observer = canvas.cast::<Element>().map(|canvas| {
            // The observer's first word comes only with the next frame.
            setter.set(room_in(&canvas, canvas.client_width().into(), canvas.client_height().into()));
            let measured = canvas.clone();
            Observer::new(&canvas, move |width, height| {
                setter.set(room_in(&measured, width.round(), height.round()))
            })
        });
        move || drop(observer)
    });
    *room
}
