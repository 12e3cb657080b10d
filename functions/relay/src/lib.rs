//! The relay: it polls the game's notifications through lookouts, logs them, and raises alerts.

mod alerts;
mod log;
mod lookouts;
mod operations;
mod reading;

pub use lookouts::{Lookout, Poll};
pub use operations::{AREA, GetCoverage, ListMyLookouts, OwnLookouts, RelayCoverage};
