//! Ops: the calendar, who is coming, and the notices that go out for each.

mod announcement;
mod calendar;
pub mod home;
mod op;
mod operations;

pub use operations::AREA;
