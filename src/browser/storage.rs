//! Local storage, which a sandbox or a setting may deny. Then nothing is kept, and nothing fails.

use super::{member, window};
use gloo_events::EventListener;
use web_sys::Storage;

fn storage() -> Option<Storage> {
    web_sys::window()?.local_storage().ok()?
}

pub fn recall(name: &str) -> Option<String> {
    storage()?.get_item(&format!("longhand:{name}")).ok()?
}

pub fn forget(name: &str) {
    storage().inspect(|storage| _ = storage.remove_item(&format!("longhand:{name}")));
}

pub fn remember(name: &str, value: &str) {
    if let Some(storage) = storage() {
        _ = storage.set_item(&format!("longhand:{name}"), value);
    }
}

/// `heard` gets the name and the value of whatever another tab remembers.
pub fn watch(heard: impl Fn(String, String) + 'static) -> EventListener {
    EventListener::new(&window(), "storage", move |event| {
        let name =
            member(event, "key").as_string().and_then(|key| Some(key.strip_prefix("longhand:")?.to_owned()));
        name.zip(member(event, "newValue").as_string())
            .into_iter()
            .for_each(|(name, value)| heard(name, value));
    })
}
