//! Passwords, security questions, two-factor login and the list of logins.

mod change_password;
mod end_login;
mod finish_reset;
mod get_my_security;
mod mail_password_code;
mod open_reset;
mod pass_second_factor;
mod password_code;
mod questions;
mod send_security_mail;
mod set_questions;
mod settings;
mod start_reset;
pub(crate) mod totp;
mod two_factor;

use muster_shared::prelude::*;

pub const SECURITY: Area = Area {
    name: "security",
    module: None,
    operations: &[
        Operation::endpoint::<crate::guard::GetCaptcha>(),
        Operation::endpoint::<get_my_security::GetMySecurity>(),
        Operation::endpoint::<end_login::EndLogin>(),
        Operation::endpoint::<mail_password_code::MailPasswordCode>(),
        Operation::endpoint::<change_password::ChangePassword>(),
        Operation::endpoint::<start_reset::StartReset>(),
        Operation::endpoint::<open_reset::OpenReset>(),
        Operation::endpoint::<finish_reset::FinishReset>(),
        Operation::endpoint::<set_questions::SetQuestions>(),
        Operation::endpoint::<two_factor::StartTwoFactor>(),
        Operation::endpoint::<two_factor::ConfirmTwoFactor>(),
        Operation::endpoint::<two_factor::EndTwoFactor>(),
        Operation::endpoint::<pass_second_factor::PassSecondFactor>(),
        Operation::endpoint::<settings::GetSecuritySettings>(),
        Operation::endpoint::<settings::UpdateSecuritySettings>(),
        Operation::subscriber::<send_security_mail::SendSecurityMail>(),
    ],
};
