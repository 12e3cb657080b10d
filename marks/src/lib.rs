//! Marks each recipient's copy of a text, and traces a leaked one.
//!
//! A [`Plan`] lists the places where a text may vary. A secret key gives each recipient a
//! [`Codeword`]: an independent random choice for every place. So whatever a leaked text is, the
//! chance that an innocent recipient's choices fit it is known exactly, and a [`Verdict`] names
//! someone only when that chance is tiny. All of it is pure.

mod codeword;
mod plan;
mod reading;
pub mod sms;
mod source;
mod verdict;
mod words;

pub use codeword::{Codeword, MarkKey, Medium};
pub use plan::{Plan, Traceability};
pub use reading::{Fit, Reading};
pub use source::SourceError;
pub use verdict::{Finding, Suspect, Verdict};
