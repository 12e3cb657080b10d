//! Revalidation. A schedule queues each [`Check`] when it is due, and a worker runs it.

pub(crate) mod affiliations;
mod ceos;
mod check;
mod grace;
pub(crate) mod grants;
mod hold;
mod recheck;
pub(crate) mod settlement;
mod unanswered;

pub use check::{Check, Kind, Part};
pub(crate) use hold::Verdicts;
pub(crate) use recheck::Recheck;
pub(crate) use unanswered::{Unanswered, UnansweredToken};
