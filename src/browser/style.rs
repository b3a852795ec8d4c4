//! Constructed style sheets: every widget shares one, and no content security policy bars them.

use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::CssStyleSheet;

macro_rules! sheet {
    ($($name:literal),*) => {{
        let sheet = CssStyleSheet::new().unwrap_throw();
        sheet.replace_sync(concat!($(include_str!(concat!(env!("OUT_DIR"), "/", $name, ".css"))),*)).unwrap_throw();
        sheet
    }};
}

thread_local! {
    static COMMON: CssStyleSheet = sheet!("theme", "scene", "widgets");
    static LESSON: CssStyleSheet = sheet!("box", "layout", "header", "motion", "inputs", "panels", "proof", "desk", "course", "controls", "dialogs", "print");
    static LAB: CssStyleSheet = sheet!("lab");
    static SITE: CssStyleSheet = sheet!("site", "builder");
}

#[derive(Clone, Copy)]
pub enum Sheet {
    Lesson,
    Site,
    Lab,
}

/// Inlined, so that each module keeps only its own sheets. `root` is a document or a shadow root.
#[inline(always)]
pub fn adopt(root: &JsValue, sheet: Sheet) {
    let own = match sheet {
        Sheet::Lesson => &LESSON,
        Sheet::Site => &SITE,
        Sheet::Lab => &LAB,
    };
    let Ok(adopted) = Reflect::get(root, &"adoptedStyleSheets".into()).map(Array::unchecked_from_js) else {
        return;
    };
    for sheet in [&COMMON, own].map(|sheet| sheet.with(Clone::clone)) {
        if !adopted.includes(&sheet, 0) {
            adopted.push(&sheet);
        }
    }
}
