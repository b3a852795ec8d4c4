//! The WebAssembly module of the lab, `run` and `time`, built fast. Everything that it exports is in the library.

use longhand as _;

fn main() {}
