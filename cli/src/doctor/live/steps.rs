//! What the temporary account does. The first line of an error says what failed, and the rest says why.

use anyhow::{Context as _, Result, bail, ensure};
use aws_lc_rs::digest::{SHA256, digest};
use muster_accounts::TestAccount;
use muster_library::TestCollection;
use muster_shared::Context;
use muster_shared::config::{Module, Setting};
use muster_shared::model::{EmailClaim, Event, Fact, PhoneCode};
use muster_shared::store::Key;
use muster_shared::values::Secret;
use serde_json::{Value, json};

use super::portal::Portal;
use super::recipients::{Recipients, require_email_reaches, require_sms_reaches};
use super::workers::Workers;
use crate::doctor::Finding;

/// In the order in which they run.
#[derive(Clone, Copy, PartialEq, strum::Display, strum::EnumIter)]
pub enum Step {
    Login,
    #[strum(to_string = "Audited write")]
    AuditedWrite,
    File,
    #[strum(to_string = "SMS")]
    Sms,
    Email,
    /// It deletes the account, so it is the last.
    Event,
}

impl Step {
    pub fn needs_login(self) -> bool {
        !matches!(self, Self::Login | Self::Event)
    }
}

pub struct Steps<'a> {
    pub cx: &'a Context,
    pub account: &'a TestAccount,
    pub recipients: &'a Recipients,
    pub portal: Portal<'a>,
    pub workers: Workers<'a>,
}

impl Steps<'_> {
    pub async fn take(&mut self, step: Step) -> Result<Finding> {
        match step {
            Step::Login => self.log_in().await,
            Step::AuditedWrite => self.change_profile().await,
            Step::File => self.upload_and_download().await,
            Step::Sms => self.send_sms().await,
            Step::Email => self.send_email().await,
            Step::Event => self.delete_account().await,
        }
    }

    async fn log_in(&mut self) -> Result<Finding> {
        self.portal.log_in(self.account).await?;
        let site = self.cx.config().get(Setting::SiteUrl)?;
        Ok(Finding::sound(format!(
            "a temporary account logged in at {site}, with a password and a second factor."
        )))
    }

    async fn change_profile(&self) -> Result<Finding> {
        self.portal.call("update-profile", &[], json!({ "location": "Test" })).await?;
        self.event(|fact| matches!(fact, Fact::ProfileChanged { .. })).await?;
        Ok(Finding::sound("the account changed its profile, and the audit log has the change."))
    }

    async fn upload_and_download(&self) -> Result<Finding> {
        if !self.cx.config().has(Module::Library) {
            return Ok(Finding::skipped("not tried, because the library module is off.", ""));
        }
        TestCollection::create(self.cx).await?;
        let collection = &TestCollection::ID.to_string();
        let content = Secret::random().expose().to_owned();
        let form = json!({
            "file_name": "doctor.txt",
            "size": content.len(),
            "sha256": hex::encode(digest(&SHA256, content.as_bytes())),
            "target": { "kind": "new_file", "details": { "title": "Test file" } },
        });
        let upload = self.portal.call("start-upload", &[collection], form).await?;
        let mut put = self.cx.http()?.put(field(&upload, "url")?).body(content.clone());
        for (name, value) in upload["headers"].as_object().into_iter().flatten() {
            put = put.header(name, value.as_str().unwrap_or_default());
        }
        self.portal.use_link("start-upload", "s3:PutObject", put).await?;

        let path = [collection, field(&upload, "id")?];
        let file = self.portal.call("finish-upload", &path, Value::Null).await?;
        let path = [collection, field(&file, "id")?, "1"];
        let link = self.portal.call("download-file", &path, Value::Null).await?;
        let get = self.cx.http()?.get(field(&link, "url")?);
        let downloaded = self.portal.use_link("download-file", "s3:GetObject", get).await?;
        ensure!(downloaded == content, "the download differs from the upload.");
        Ok(Finding::sound("the account uploaded a file to S3, and downloaded the same bytes."))
    }

    /// The number is never confirmed, so it stays with whichever account has it.
    async fn send_sms(&self) -> Result<Finding> {
        const WORKER: &str = "send-texts";
        let Some(phone) = &self.recipients.phone else {
            let advice = "Add --phone with your own mobile number, such as --phone +12025550143.";
            return Ok(Finding::skipped("not tried, because you gave no number.", advice));
        };
        require_sms_reaches(self.cx, phone).await?;
        self.portal.call("set-phone", &[], json!({ "number": phone.e164.expose() })).await?;
        let event = self.event(|fact| matches!(fact, Fact::PhoneCodeRequested { .. })).await?;
        let settled = async || {
            let code = self.cx.store()?.get::<PhoneCode>(Key::of(self.account.id)).await?;
            Ok(code.filter(|code| {
                code.trouble.is_some() || code.taken && code.sending_until.is_none()
            }))
        };
        if let Some(trouble) = self.workers.wait(WORKER, &event, settled).await?.item.trouble {
            bail!(self.workers.explain(WORKER, &event, &trouble).await);
        }
        Ok(Finding::sound(format!("SNS accepted an SMS to {}.", phone.masked)).with_advice(
            "SNS also accepts an SMS that it then drops, so look at the phone for a code. You need not\n\
             enter it. If none arrives, run `muster doctor` to check the account's SMS limits.",
        ))
    }

    /// The address is never confirmed, so it stays with whichever account has it.
    async fn send_email(&self) -> Result<Finding> {
        let Some(address) = &self.recipients.email else {
            // The login with a recovery code has caused a notice to the account's own address.
            let event = self.event(|fact| matches!(fact, Fact::SecondFactorPassed { .. })).await?;
            self.workers.wait_for_email("send-security-mail", &event, &self.account.email).await?;
            return Ok(Finding::sound("SES accepted an email to its own mailbox simulator.")
                .with_advice("To see one arrive, add --email with your own email address."));
        };
        require_email_reaches(self.cx, address).await?;
        let form = json!({ "email": address, "password": self.account.password.expose() });
        self.portal.call("change-email", &[], form).await?;
        let event = self.event(|fact| matches!(fact, Fact::VerificationRequested { .. })).await?;
        self.workers.wait_for_email("send-account-mail", &event, address).await?;
        let subject = match EmailClaim::holder(self.cx, address).await? {
            Some(_) => "You already have an account",
            None => "Confirm your email address",
        };
        Ok(Finding::sound(format!("SES accepted an email to {address}.")).with_advice(format!(
            "Look for \"{subject}\", also in the spam folder. You need not act on it."
        )))
    }

    async fn delete_account(&self) -> Result<Finding> {
        TestAccount::delete(self.cx, self.account.id).await?;
        let event = self.event(|fact| *fact == Fact::AccountDeleted).await?;
        let erased = async || {
            let has_user = self.cx.passwords()?.has_user(self.account.id).await?;
            Ok((!has_user).then_some(()))
        };
        self.workers.wait("erase-password", &event, erased).await?;
        Ok(Finding::sound("the account's deletion reached a worker, which erased its password."))
    }

    async fn event(&self, is_wanted: fn(&Fact) -> bool) -> Result<Event> {
        self.workers.find_event(self.account.id, is_wanted).await
    }
}

fn field<'a>(reply: &'a Value, name: &str) -> Result<&'a str> {
    reply[name].as_str().with_context(|| format!("the portal's reply has no {name}."))
}
