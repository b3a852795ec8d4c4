//! What leaves the page: files to keep, and snippets to paste.

mod handout;
mod latex;
mod offline;
mod pack;
mod picture;
mod qr;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod read_back;
mod snippet;
mod solution;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use handout::handout;
pub use latex::latex;
pub use offline::{BUILT_IN_LINK, offline_file};
pub use pack::{Kind, pack};
pub use picture::{PICTURE_SIZE, standalone};
pub use qr::qr_code;
pub use snippet::{element_snippet, frame_snippet};
pub use solution::Solution;
