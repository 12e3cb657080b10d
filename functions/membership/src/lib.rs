//! Characters, and the checks that keep asking the game whether they still belong.

pub mod checks;
mod letters;
mod operations;
mod proof;

pub use operations::AREA;
pub use proof::SCOPES;
