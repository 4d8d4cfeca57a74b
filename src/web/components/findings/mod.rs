//! What has been found in the stream.

mod finding_list;
mod national_readings;
mod structure;

pub use finding_list::Findings;
