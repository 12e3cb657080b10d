//! Phones, what a member wants to be sent, and the one function that sends texts.

pub mod home;
mod code_texts;
mod operations;
mod ping_texts;
mod sender;

pub use operations::{AREA, GetNotices, ListPhoneCountries, NoticesView, PhoneCountries};
