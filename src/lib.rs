//! A codec for 7-bit codes: every edition of ASCII, and ISO 646 with its national versions.
//!
//! | To | Call |
//! |---|---|
//! | find a character | [`lookup`], [`Code::character`] |
//! | turn pasted hex, dumps or `<STX>` names into bytes, and back | [`read`], [`write()`] |
//! | convert to and from Unicode | [`decode`], [`encode`], [`readings`] |
//! | see what each byte is | [`explain`] |
//! | see what a printer or display makes of them | [`render`] |
//! | learn what is wrong with them | [`diagnose`] |
//!
//! ```
//! use septet::{Coding, Setup, diagnose, read, render};
//!
//! let bytes = read("AF 3F 21 8D 0A", None)?.bytes;
//! assert_eq!(diagnose(&bytes, &Coding::default()).findings[0].kind, "parity");
//! assert_eq!(render(&bytes, &Coding::default(), &Setup::default())?, "/?!");
//! # Ok::<(), septet::Error>(())
//! ```
//!
//! No input makes a function panic. The feature `web` adds the browser explorer.

// One panic would take down every element on a page.
#![warn(clippy::unwrap_used)]

mod error;
pub mod limits;
mod words;

// Each of these imports only those before it.
mod code;

mod notation;

mod stream;

mod device;

mod analysis;

// Public only for the tests, fuzz targets and benchmarks: these two may change in any release.
#[doc(hidden)]
pub mod explorer;
#[doc(hidden)]
pub use stream::scan;

#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

pub use analysis::{
    Agreement, Finding, Frame, Report, Severity, diagnose,
    readings::{NationalReading, readings},
};
pub use code::{
    Character, Class, Code, Design, Edition, Match, Position, Returns, VERSIONS, Version, lookup,
    rules::Remark,
};
pub use device::{Device, NewLine, Setup, Stops, render};
pub use error::{Error, ErrorKind};
pub use notation::{Format, Reading, read, write};
pub use stream::{Coding, Explanation, Fallback, Parity, decode, encode, explain};
pub use words::Named;
