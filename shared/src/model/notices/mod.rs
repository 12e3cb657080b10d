//! How Muster reaches people: phones, preferences, pings, and the limits on texts.

mod phone;
mod ping;
mod preferences;
mod recipient;
mod sms_settings;

pub use phone::{Phone, PhoneClaim, PhoneCode, PhoneEntry};
pub use ping::{Batch, BatchEntry, Outcome, Ping, SkipReason, TextJob};
pub use preferences::{Notices, QuietHours};
pub use recipient::Recipient;
pub use sms_settings::{Country, SmsSettings, Spending};
