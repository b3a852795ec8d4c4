//! Two libraries of long numbers, compiled to WebAssembly as Longhand's lab is.
#![cfg(target_arch = "wasm32")]

use dashu_int::UBig;
use num_bigint::BigUint;
use std::hint::black_box;
use wasm_bindgen::prelude::*;

/// The same two factors, in each library's own type.
#[wasm_bindgen]
pub struct Rivals([UBig; 2], [BigUint; 2]);

#[wasm_bindgen]
impl Rivals {
    /// Takes the factors in hexadecimal.
    #[wasm_bindgen(constructor)]
    pub fn new(u: &str, v: &str) -> Self {
        Self(
            [u, v].map(|x| UBig::from_str_radix(x, 16).unwrap_throw()),
            [u, v].map(|x| BigUint::parse_bytes(x.as_bytes(), 16).unwrap_throw()),
        )
    }

    /// Multiplies with `dashu-int`.
    pub fn dashu(&self) {
        black_box(&self.0[0] * &self.0[1]);
    }

    /// Multiplies with `num-bigint`.
    pub fn num(&self) {
        black_box(&self.1[0] * &self.1[1]);
    }

    /// Both products, in decimal.
    pub fn products(&self) -> Vec<String> {
        vec![(&self.0[0] * &self.0[1]).to_string(), (&self.1[0] * &self.1[1]).to_string()]
    }
}
