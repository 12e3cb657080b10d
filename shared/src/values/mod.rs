//! Values that people send. Each is checked as it is parsed, and states its size limit in its schema.

mod email;
mod search_words;
mod secret;
mod text;
mod time_zone;

pub use email::Email;
pub use search_words::SearchWords;
pub use secret::{Digest, NewPassword, Secret};
pub use text::{OptionalText, Text};
pub use time_zone::TimeZone;
