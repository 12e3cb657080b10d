//! The limits with which a new AWS account starts. Each holds for one region.

use anyhow::{Context as _, Result};
use aws_sdk_ses::types::VerificationStatus;
use muster_shared::Context;
use muster_shared::config::Setting;
use muster_shared::model::SmsSettings;

use super::Finding;
use crate::aws::mail_identities;
use crate::deploy::Deployed;

const MAILS_A_DAY_IN_SANDBOX: f64 = 200.0;
const ENOUGH_CONCURRENCY: i32 = 100;

pub async fn mail_sender(cx: &Context) -> Result<Finding> {
    let from = cx.config().get(Setting::MailFrom)?;
    Ok(if mail_identities(cx.aws(), from).await?.contains(&VerificationStatus::Success) {
        Finding::sound(format!("SES has verified {from}."))
    } else {
        Finding::broken(
            format!("SES has not verified {from}, so no mail goes out."),
            "Open the link that SES mailed there, or have it sent again under Identities in the SES console.",
        )
    })
}

pub async fn is_in_mail_sandbox(cx: &Context) -> Result<bool> {
    let quota = aws_sdk_ses::Client::new(cx.aws()).get_send_quota().send().await?.max24_hour_send;
    // A quota of -1 has no limit.
    Ok((0.0..=MAILS_A_DAY_IN_SANDBOX).contains(&quota))
}

pub async fn mail_sandbox(cx: &Context) -> Result<Finding> {
    Ok(if is_in_mail_sandbox(cx).await? {
        Finding::broken(
            "SES is in its sandbox, and mails only addresses that it has verified. Nobody can register.",
            "Choose \"Request production access\" in the SES console. That takes about a day.",
        )
    } else {
        Finding::sound("SES is out of its sandbox.")
    })
}

/// An installation whose budget for texts is 0 needs none of what texts need.
async fn for_texts(cx: &Context, what: &str, advice: &str) -> Result<Finding> {
    Ok(match SmsSettings::load(cx).await?.monthly_budget_usd {
        0 => {
            Finding::sound(format!("{what} That is no matter while the portal's SMS budget is 0."))
        }
        _ => Finding::broken(
            what,
            format!("{advice}\nTo do without texts, set the portal's SMS budget to 0."),
        ),
    })
}

pub async fn is_in_sms_sandbox(cx: &Context) -> Result<bool> {
    let status = aws_sdk_sns::Client::new(cx.aws()).get_sms_sandbox_account_status().send().await?;
    Ok(status.is_in_sandbox)
}

pub async fn sms_sandbox(cx: &Context) -> Result<Finding> {
    if !is_in_sms_sandbox(cx).await? {
        return Ok(Finding::sound("SNS is out of its SMS sandbox."));
    }
    let advice = "Choose \"Exit SMS sandbox\" under Text messaging in the SNS console.";
    for_texts(
        cx,
        "SNS is in its SMS sandbox, and drops texts to all but 10 verified numbers.",
        advice,
    )
    .await
}

pub async fn sms_limit(cx: &Context) -> Result<Finding> {
    const NAME: &str = "MonthlySpendLimit";
    let reply =
        aws_sdk_sns::Client::new(cx.aws()).get_sms_attributes().attributes(NAME).send().await?;
    let limit: f64 = reply.attributes().and_then(|all| all.get(NAME)?.parse().ok()).unwrap_or(1.0);
    let budget = SmsSettings::load(cx).await?.monthly_budget_usd;
    let what = format!("SNS drops texts once they have cost ${limit} in a month.");
    if limit >= budget.into() {
        return Ok(Finding::sound(format!(
            "SNS's limit of ${limit} a month covers the portal's SMS budget."
        )));
    }
    let advice = format!(
        "Ask AWS Support for a limit of ${budget}, which is the portal's budget. Then set it under Text messaging in the SNS console."
    );
    for_texts(cx, &what, &advice).await
}

pub async fn origination_number(cx: &Context) -> Result<Finding> {
    let request = aws_sdk_sns::Client::new(cx.aws()).list_origination_numbers();
    let numbers = request.into_paginator().items().send().try_collect().await?;
    let is_active = |number: &aws_sdk_sns::types::PhoneNumberInformation| {
        number.iso2_country_code() == Some("US")
            && number.status().is_some_and(|status| status.eq_ignore_ascii_case("active"))
    };
    if SmsSettings::load(cx).await?.country("US").is_none() {
        return Ok(Finding::sound(
            "No texts go to the US, which would need an origination number.",
        ));
    }
    if numbers.iter().any(is_active) {
        return Ok(Finding::sound("There is an origination number for the US."));
    }
    let advice = "Request and register a toll-free or 10DLC number in End User Messaging, which can take weeks.\n\
                  Until then, take the US off the portal's SMS countries.";
    for_texts(cx, "There is no active origination number, so texts to the US are dropped.", advice)
        .await
}

pub async fn concurrency(cx: &Context) -> Result<Finding> {
    let settings = aws_sdk_lambda::Client::new(cx.aws()).get_account_settings().send().await?;
    let limit = settings.account_limit.and_then(|limit| limit.unreserved_concurrent_executions);
    let limit = limit.context("Lambda names no limit")?;
    let what = format!("Lambda runs {limit} functions at once.");
    Ok(if limit < ENOUGH_CONCURRENCY {
        let advice = "Pages can fail while a ping goes out. Ask for 1,000 \"Concurrent executions\" in Service Quotas.";
        Finding::doubtful(what, advice)
    } else {
        Finding::sound(what)
    })
}

pub async fn alarms(cx: &Context, deployed: &Deployed) -> Result<Finding> {
    let request = aws_sdk_sns::Client::new(cx.aws()).list_subscriptions_by_topic();
    let reply = request.topic_arn(deployed.output("AlarmTopic")?).send().await?;
    let mut subscriptions = reply.subscriptions().iter().filter_map(|one| one.subscription_arn());
    Ok(if subscriptions.any(|arn| arn.starts_with("arn:")) {
        Finding::sound("Someone gets the alarms.")
    } else {
        Finding::doubtful(
            "Nobody gets the alarms.",
            "Deploy with alarm_email, and open the link that AWS mails there.",
        )
    })
}
