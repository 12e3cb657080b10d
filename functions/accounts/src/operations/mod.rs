mod cancel_email_change;
mod change_email;
mod confirm_email_code;
mod confirm_email_link;
mod confirm_registration_code;
mod delete_account;
mod erase_password;
mod get_me;
mod get_registration;
mod inspect_email_link;
mod log_in;
mod log_out;
mod mail_temporary_password;
mod register;
mod resend_email_change_mail;
mod resend_registration_mail;
mod resume_registration;
mod send_account_mail;
mod sweep_registrations;
mod update_profile;

use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "accounts",
    module: None,
    operations: &[
        Operation::endpoint::<get_registration::GetRegistration>(),
        Operation::endpoint::<register::Register>(),
        Operation::endpoint::<resume_registration::ResumeRegistration>(),
        Operation::endpoint::<resend_registration_mail::ResendRegistrationMail>(),
        Operation::endpoint::<confirm_registration_code::ConfirmRegistrationCode>(),
        Operation::endpoint::<inspect_email_link::InspectEmailLink>(),
        Operation::endpoint::<confirm_email_link::ConfirmEmailLink>(),
        Operation::endpoint::<log_in::LogIn>(),
        Operation::endpoint::<log_out::LogOut>(),
        Operation::endpoint::<get_me::GetMe>(),
        Operation::endpoint::<update_profile::UpdateProfile>(),
        Operation::endpoint::<change_email::ChangeEmail>(),
        Operation::endpoint::<resend_email_change_mail::ResendEmailChangeMail>(),
        Operation::endpoint::<confirm_email_code::ConfirmEmailCode>(),
        Operation::endpoint::<cancel_email_change::CancelEmailChange>(),
        Operation::endpoint::<delete_account::DeleteAccount>(),
        Operation::subscriber::<send_account_mail::SendAccountMail>(),
        Operation::subscriber::<mail_temporary_password::MailTemporaryPassword>(),
        Operation::subscriber::<erase_password::ErasePassword>(),
        Operation::scheduled::<sweep_registrations::SweepRegistrations>(),
    ],
};
