//! Local storage, which a sandbox or a setting may deny. Then nothing is kept, and nothing fails.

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
