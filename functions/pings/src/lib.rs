//! Batspam: pings by text, mail, Discord and the portal, each copy marked, and the tracing of leaks.

mod discord;
mod draft;
pub mod home;
mod inbox;
mod operations;
mod post;
mod templates;

pub use operations::AREA;
pub use templates::{PERSONAL_DATA, personal_data};
