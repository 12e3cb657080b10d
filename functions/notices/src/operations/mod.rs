mod confirm_phone;
mod get_notices;
mod get_sms_settings;
mod list_phone_countries;
mod note_mail_feedback;
mod open_unsubscribe_link;
mod remove_phone;
mod resend_phone_code;
mod send_texts;
mod set_phone;
mod unblock_mail;
mod unsubscribe;
mod update_notices;
mod update_sms_settings;

pub use get_notices::{GetNotices, NoticesView};
pub use list_phone_countries::{ListPhoneCountries, PhoneCountries};
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "notices",
    module: None,
    operations: &[
        Operation::endpoint::<get_notices::GetNotices>(),
        Operation::endpoint::<update_notices::UpdateNotices>(),
        Operation::endpoint::<list_phone_countries::ListPhoneCountries>(),
        Operation::endpoint::<set_phone::SetPhone>(),
        Operation::endpoint::<resend_phone_code::ResendPhoneCode>(),
        Operation::endpoint::<confirm_phone::ConfirmPhone>(),
        Operation::endpoint::<remove_phone::RemovePhone>(),
        Operation::endpoint::<get_sms_settings::GetSmsSettings>(),
        Operation::endpoint::<update_sms_settings::UpdateSmsSettings>(),
        Operation::endpoint::<unsubscribe::Unsubscribe>(),
        Operation::endpoint::<open_unsubscribe_link::OpenUnsubscribeLink>(),
        Operation::endpoint::<unblock_mail::UnblockMail>(),
        Operation::worker::<send_texts::SendTexts>(),
        Operation::worker::<note_mail_feedback::NoteMailFeedback>(),
    ],
};
