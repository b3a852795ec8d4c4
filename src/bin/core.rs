//! The WebAssembly module that Trunk builds. `longhand.js` loads it and calls into `longhand::embed`.

// Links the library, whose exports are all that this binary is for.
use longhand as _;

fn main() {}
