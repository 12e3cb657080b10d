//! Whom a run may write to, and what would keep its messages from them.

use anyhow::{Context as _, Result, ensure};
use aws_sdk_ses::types::VerificationStatus;
use aws_sdk_sns::types::SmsSandboxPhoneNumberVerificationStatus as NumberStatus;
use muster_shared::Context;
use muster_shared::model::MailBlock;
use muster_shared::values::{Email, PhoneNumber};

use crate::aws::mail_identities;
use crate::doctor::account::{is_in_mail_sandbox, is_in_sms_sandbox};

/// The operator's own. Nobody else gets a message.
pub struct Recipients {
    pub email: Option<Email>,
    pub phone: Option<PhoneNumber>,
}

pub async fn require_email_reaches(cx: &Context, address: &Email) -> Result<()> {
    ensure!(
        cx.store()?.get(MailBlock::key_for(address)).await?.is_none(),
        "Muster sends nothing to {address}, after a bounce or a spam complaint.\n\
         Give another address, or lift the block in that account's notification settings."
    );
    ensure!(
        !is_in_mail_sandbox(cx).await?
            || mail_identities(cx.aws(), address.as_str())
                .await?
                .contains(&VerificationStatus::Success),
        "SES is in its sandbox, where it sends only to verified addresses, and {address} is not one.\n\
         Verify it under Identities in the SES console, or give the sender's own address."
    );
    Ok(())
}

/// SNS would accept the SMS, and drop it without a word.
pub async fn require_sms_reaches(cx: &Context, phone: &PhoneNumber) -> Result<()> {
    if !is_in_sms_sandbox(cx).await? {
        return Ok(());
    }
    let request = aws_sdk_sns::Client::new(cx.aws()).list_sms_sandbox_phone_numbers();
    let numbers = request.into_paginator().items().send().try_collect().await;
    let is_verified = numbers.context("listing the SMS sandbox's numbers")?.iter().any(|number| {
        number.phone_number() == Some(phone.e164.expose())
            && number.status() == Some(&NumberStatus::Verified)
    });
    ensure!(
        is_verified,
        "SNS is in its SMS sandbox, where it sends only to verified numbers, and {} is not one.\n\
         Add it to the sandbox's destination phone numbers, under Text messaging in the SNS console.",
        phone.masked
    );
    Ok(())
}
