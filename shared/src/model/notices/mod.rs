//! How Muster reaches people: phones, preferences, pings, and the limits on texts.

mod ops;
mod phone;
mod ping;
mod preferences;
mod recipient;
mod right_of_way;
mod sms_settings;
mod webhook;

pub use ops::{Coming, Importance, Occasion, OpAnswer, OpChoices, OpFilter, OpNotice, OpNotices};
pub use phone::{Phone, PhoneClaim, PhoneCode, PhoneEntry};
pub use ping::{Batch, BatchEntry, Outcome, Ping, PingKind, SkipReason, TextJob};
pub use preferences::{Notices, QuietHours};
pub use recipient::Recipient;
pub use right_of_way::RightOfWay;
pub use sms_settings::{Country, SmsSettings, Spending};
pub use webhook::{Channel, Channels, Follows, Webhook, WebhookFailure};
