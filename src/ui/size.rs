//! How much room an element has.

use super::Observer;
use crate::figure::Size;
use web_sys::Element;
use yew::prelude::*;

/// What is not on show has no size, as on a slide to come, but may still be printed.
const UNSEEN: Size = Size { width: 830.0, height: 720.0 };

/// `is_there` says whether `node` is an element at present.
#[hook]
pub fn use_size(node: &NodeRef, is_there: bool) -> Option<Size> {
    let size = use_state_eq(|| None);
    let (node, setter) = (node.clone(), size.setter());
    use_effect_with(is_there, move |_| {
        let observer = node.cast::<Element>().map(|element| {
            let measured = element.clone();
            let measure = move || {
                let (width, height) = (measured.client_width().into(), measured.client_height().into());
                setter.set(Some(if width > 0.0 { Size { width, height } } else { UNSEEN }));
            };
            // The observer's first word comes only with the next frame.
            measure();
            Observer::new(&element, move |_, _| measure())
        });
        move || drop(observer)
    });
    *size
}
