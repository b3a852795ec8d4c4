//! The WebAssembly module. Everything that it exports is in the library.

use longhand as _;

fn main() {}
