//! Characters, and the checks that keep asking the game whether they still belong.

pub mod checks;
pub mod home;
mod letters;
mod operations;
mod proof;

pub use operations::{AREA, Characters, GetHealth, Health, ListCharacters};
pub use proof::SCOPES;
