//! Multiplication in fewer than n² digit products.

mod karatsuba;
mod modular_multiply;
mod toom;
mod walsh_multiply;

pub use karatsuba::Karatsuba;
pub use modular_multiply::ModularMultiply;
pub use toom::Toom;
pub use walsh_multiply::WalshMultiply;
