//! The messages on which workers have given up.

mod discard_dead_letters;
mod get_dead_letters;
pub mod home;
mod list_dead_letters;
mod retry_dead_letters;
mod watch_dead_letters;
mod workers;

pub use discard_dead_letters::DiscardDeadLetters;
pub use get_dead_letters::GetDeadLetters;
pub use list_dead_letters::{ListDeadLetters, StuckWorkers};
pub use retry_dead_letters::RetryDeadLetters;
pub use watch_dead_letters::WatchDeadLetters;
