//! The WebAssembly module of the lessons, built small. Everything that it exports is in the library.

use longhand as _;

fn main() {}
