//! What a caller can say about the messages of a stream.

use super::{Protocol, check::CheckRule};

/// How a stream falls into messages. By default that is left to the evidence.
///
/// Its methods are the functions of this crate that depend on it.
///
/// ```
/// use septet::{Framing, Protocol};
///
/// let bytes = b"\x02HI\x03B";
/// let unchecked = Framing::default().with_protocol(Protocol::NONE);
/// assert_eq!(septet::render(bytes, &Default::default(), &Default::default())?, "HI");
/// assert_eq!(unchecked.render(bytes, &Default::default(), &Default::default())?, "HIB");
/// # Ok::<(), septet::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(default))]
#[non_exhaustive]
pub struct Framing {
    /// The protocol, or `None` to choose one from the stream.
    pub protocol: Option<Protocol>,
    /// A rule from [`find_check`](crate::find_check). It takes the place of any protocol.
    pub check: Option<CheckRule>,
    /// Whether the device starts a new line after each record.
    pub records: bool,
}

impl Framing {
    /// The same with this protocol.
    pub fn with_protocol(self, protocol: Protocol) -> Self {
        Self { protocol: Some(protocol), ..self }
    }

    /// The same with this rule.
    pub fn with_check(self, rule: CheckRule) -> Self {
        Self { check: Some(rule), ..self }
    }

    /// The same with each record on a line of its own.
    pub fn with_records(self) -> Self {
        Self { records: true, ..self }
    }
}
