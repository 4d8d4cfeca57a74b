//! A file that is a dump, or text in UTF-16 or with a byte-order mark.

use super::{Detector, Remedy, Report, Severity, Subject, finding::Places, repair::Repair};
use crate::notation::saved::Saved;

#[derive(Clone, Default)]
pub struct SavedText;

impl Detector for SavedText {
    fn report(&self, subject: &Subject, report: &mut Report) {
        let Some(saved) = Saved::recognise(subject.bytes) else { return };
        let (kind, severity) = match saved.is_utf16() {
            true => ("utf-16", Severity::Problem),
            _ if subject.bytes.starts_with("\u{FEFF}".as_bytes()) => ("byte-order-mark", Severity::Problem),
            // Names and escapes may be what a text is about; a file of numbers hardly is.
            _ if saved.is_numeric() => ("notation", Severity::Problem),
            _ => ("notation", Severity::Notice),
        };
        let message = format!("This looks like {}. It has been taken byte for byte.", saved.description());
        report.add(kind, severity, &Places::one(0), message, &[Remedy::Repair(Repair::Unsave(saved))]);
    }
}
