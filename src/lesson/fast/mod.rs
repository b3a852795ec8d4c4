//! Multiplication in fewer than n² digit products.

mod karatsuba;
mod modular_multiply;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod toom;
mod walsh_multiply;

pub use karatsuba::KaratsubaLesson;
pub use modular_multiply::ModularMultiply;
pub use toom::ToomLesson;
pub use walsh_multiply::WalshMultiply;
