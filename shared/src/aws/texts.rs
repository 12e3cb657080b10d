use anyhow::{Context as _, anyhow};
use aws_config::SdkConfig;
use aws_config::retry::RetryConfig;
use aws_sdk_sns::error::{ProvideErrorMetadata, SdkError};
use aws_sdk_sns::types::MessageAttributeValue;

use crate::Result;
use crate::values::Secret;

/// SMS through SNS. Its errors can quote the number, so only their codes are passed on.
pub struct Texts(aws_sdk_sns::Client);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextReply {
    Accepted,
    RepliedStop,
    /// SNS will never take this text.
    Refused,
    /// Throttled, or in trouble for the moment.
    TryLater,
}

impl Texts {
    pub(crate) fn new(aws: &SdkConfig) -> Self {
        // The sender retries by itself, at its own pace.
        let config = aws_sdk_sns::config::Builder::from(aws).retry_config(RetryConfig::disabled());
        Self(aws_sdk_sns::Client::from_conf(config.build()))
    }

    pub async fn send(&self, number: &Secret, text: &str) -> Result<TextReply> {
        // Publish accepts a text for a number that replied STOP, and drops it without a word.
        match self.0.check_if_phone_number_is_opted_out().phone_number(number.expose()).send().await
        {
            Ok(reply) if reply.is_opted_out => return Ok(TextReply::RepliedStop),
            Ok(_) => {}
            Err(error) => return judge("sns:CheckIfPhoneNumberIsOptedOut", &error),
        }
        let kind =
            MessageAttributeValue::builder().data_type("String").string_value("Transactional");
        let publish = self.0.publish().phone_number(number.expose()).message(text);
        match publish
            .message_attributes("AWS.SNS.SMS.SMSType", kind.build().context("SMS type")?)
            .send()
            .await
        {
            Ok(_) => Ok(TextReply::Accepted),
            Err(error) => judge("sns:Publish", &error),
        }
    }
}

fn judge<E: ProvideErrorMetadata>(action: &str, error: &SdkError<E>) -> Result<TextReply> {
    let status = error.raw_response().map(|response| response.status().as_u16());
    match (error.code().unwrap_or_default(), status) {
        (code, _) if code.starts_with("Throttl") => Ok(TextReply::TryLater),
        (code, _) if code.starts_with("InvalidParameter") => Ok(TextReply::Refused),
        (_, None | Some(429 | 500..)) => Ok(TextReply::TryLater),
        (code, _) => Err(anyhow!("SNS answered {code} to {action}").into()),
    }
}
