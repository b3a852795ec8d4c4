use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver, ResizeObserverEntry};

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
