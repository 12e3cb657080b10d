//! Phones, what a member wants to be sent, and the one function that sends texts.

mod code_texts;
pub mod home;
mod operations;
mod ping_texts;
mod sender;

pub use operations::{AREA, GetNotices, ListPhoneCountries, NoticesView, PhoneCountries};
