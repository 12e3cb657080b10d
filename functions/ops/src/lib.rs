//! Ops: the calendar, who is coming, and the notices that go out for each.

pub mod home;
mod announcement;
mod calendar;
mod op;
mod operations;

pub use operations::AREA;
