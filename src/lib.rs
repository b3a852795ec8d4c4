//! x
#![allow(dead_code, unused_imports)]
mod algorithm;
mod claim;
mod number;
mod text;
mod trace;
