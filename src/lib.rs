//! Longhand records algorithms on long numbers step by step, and checks the statements of their
//! correctness proofs at every step.
//!
//! ```
//! let request = longhand::Request::new("divide").with("u", 4100).with("v", 588).with("variant", "knuth");
//! let trace = longhand::trace(&request)?;
//! for step in trace.steps() {
//!     println!("{}", step.text);
//!     assert!(step.claims.iter().all(|claim| claim.holds));
//! }
//! assert_eq!(trace.results().get("r"), Some("572"));
//! # Ok::<(), longhand::Refusal>(())
//! ```

// Natively, figures and the player are there to be tested. A module with one feature leaves the other's code unused.
#![cfg_attr(
    not(all(target_arch = "wasm32", feature = "page", feature = "lab")),
    allow(dead_code, unused_imports)
)]

// Each module imports only from those above it.
mod number;

mod text;

mod trace;

mod algorithm;

mod claim;

mod program;

mod figure;

mod request;

mod lesson;

mod study;

mod lab;

mod sequence;

mod player;

mod markup;

mod export;

#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
pub mod fuzz;

#[cfg(target_arch = "wasm32")]
mod browser;

#[cfg(target_arch = "wasm32")]
mod ui;

#[cfg(target_arch = "wasm32")]
mod embed;

pub use request::{Code, Refusal, Request};
pub use study::{CheckedClaim, Outcome, ProofLine, Results, Step, Trace, lessons, run, trace};
pub use trace::Counts;
