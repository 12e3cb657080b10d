//! Granting and defining roles, and divisions. The policy itself is `muster_shared::model::Rights`.

mod divisions;
pub mod home;
mod naming;
mod roles;
mod views;

pub use divisions::AREA as DIVISIONS;
pub use roles::{AREA, GetMyRoles};
pub use views::PersonCard;
