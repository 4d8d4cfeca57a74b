//! Bulk passes over bytes: with simd128 in WebAssembly, and a byte at a time elsewhere.

pub mod scalar;
mod set;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[allow(missing_docs, reason = "each function is described at its scalar twin")]
mod simd;

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub use scalar::*;
pub use set::ByteSet;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub use simd::*;
