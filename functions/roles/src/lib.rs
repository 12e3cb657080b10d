//! Granting and defining roles, and divisions. The policy itself is `muster_shared::model::Rights`.

pub mod home;
mod divisions;
mod naming;
mod roles;
mod views;

pub use divisions::AREA as DIVISIONS;
pub use roles::{AREA, GetMyRoles};
pub use views::PersonCard;
