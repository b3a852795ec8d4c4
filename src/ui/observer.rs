use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationObserver, MutationObserverInit, ResizeObserver, ResizeObserverEntry};

/// Tells an element's width and height, first and whenever they change, until it is dropped.
pub struct Observer(
    ResizeObserver,
    #[expect(dead_code, reason = "kept alive for the observer")] Closure<dyn Fn(Array)>,
);

impl Observer {
    pub fn new(element: &Element, resized: impl Fn(f64, f64) + 'static) -> Self {
        let heard = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let size = entries.at(-1).unchecked_into::<ResizeObserverEntry>().content_rect();
            resized(size.width(), size.height());
        });
        let observer = ResizeObserver::new(heard.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe(element);
        Self(observer, heard)
    }
}

impl Drop for Observer {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// Tells that nodes have come or gone within an element, until it is dropped.
pub struct Mutations(
    MutationObserver,
    #[expect(dead_code, reason = "kept alive for the observer")] Closure<dyn Fn()>,
);

impl Mutations {
    pub fn new(element: &Element, changed: impl Fn() + 'static) -> Self {
        let (heard, options) = (Closure::<dyn Fn()>::new(changed), MutationObserverInit::new());
        options.set_child_list(true);
        options.set_subtree(true);
        let observer = MutationObserver::new(heard.as_ref().unchecked_ref()).unwrap_throw();
        observer.observe_with_options(element, &options).unwrap_throw();
        Self(observer, heard)
    }
}

impl Drop for Mutations {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}
