//! The operator's way to AWS.

use std::time::Duration;

use anyhow::{Context as _, Result, anyhow};
use aws_config::default_provider::region;
use aws_config::identity::IdentityCache;
use aws_config::meta::region::ProvideRegion;
use aws_config::profile::ProfileFileRegionProvider;
use aws_config::retry::RetryConfig;
use aws_config::timeout::TimeoutConfig;
use aws_config::{Region, SdkConfig};
use aws_sdk_s3::config::RequestChecksumCalculation;
use muster_shared::Context;

/// Enough for the artefact on a slow line.
const CALL_TIMEOUT: Duration = Duration::from_mins(15);
/// A `credential_process` can wait for a person, who types a code or logs in with a browser.
const CREDENTIALS_TIMEOUT: Duration = Duration::from_mins(10);

const LOGIN_ADVICE: &str = "\
Log in to AWS, and run this command again:
  aws sso login    for a profile of IAM Identity Center
  aws login        with the credentials of the AWS console
  aws configure    with an access key
Muster uses the profile that AWS_PROFILE names, or else the default one.";

/// The layers that the SDK puts around the cause of an error. They tell the operator nothing.
const WRAPPERS: [&str; 4] =
    ["dispatch failure", "other", "service error", "an error occurred while loading credentials"];

/// The operator's usual credentials, which AWS has accepted.
pub struct Session {
    pub aws: SdkConfig,
    pub account: String,
}

impl Session {
    /// In the operator's usual region, unless one is given.
    pub async fn open(region: Option<&str>) -> Result<Self> {
        let region = match region {
            Some(name) => Some(Region::new(name.to_owned())),
            None => region::default_provider().region().await,
        };
        let aws = configure(region.context("no AWS region is set. Set AWS_REGION")?).await;
        let identity = aws_sdk_sts::Client::new(&aws).get_caller_identity().send().await;
        let identity = identity.map_err(|error| explain_refusal(&error.into()))?;
        Ok(Self { aws, account: identity.account.context("AWS names no account")? })
    }
}

async fn configure(region: Region) -> SdkConfig {
    // The credentials of `aws login` last minutes, and only the region of the login renews them.
    let login_region = ProfileFileRegionProvider::new().region().await;
    let loader = Context::aws_defaults()
        .region(login_region.unwrap_or_else(|| region.clone()))
        .identity_cache(IdentityCache::lazy().load_timeout(CREDENTIALS_TIMEOUT).build())
        .timeout_config(TimeoutConfig::builder().operation_timeout(CALL_TIMEOUT).build())
        .retry_config(RetryConfig::standard().with_max_attempts(8));
    loader.load().await.into_builder().region(region).build()
}

fn explain_refusal(error: &anyhow::Error) -> anyhow::Error {
    let layers = error.chain().map(ToString::to_string);
    let causes: Vec<_> = layers.filter(|layer| !WRAPPERS.contains(&layer.as_str())).collect();
    anyhow!("AWS does not know who you are: {}\n{LOGIN_ADVICE}", causes.join(": ").trim_end())
}

pub fn s3(aws: &SdkConfig) -> aws_sdk_s3::Client {
    let config = aws_sdk_s3::config::Builder::from(aws)
        .force_path_style(aws.endpoint_url().is_some())
        .request_checksum_calculation(RequestChecksumCalculation::WhenRequired);
    aws_sdk_s3::Client::from_conf(config.build())
}

/// What SES says of an address and of its domain. Empty if it knows neither.
pub async fn mail_identities(
    aws: &SdkConfig,
    address: &str,
) -> Result<Vec<aws_sdk_ses::types::VerificationStatus>> {
    let domain = address.rsplit('@').next().unwrap_or_default();
    let request = aws_sdk_ses::Client::new(aws).get_identity_verification_attributes();
    let reply =
        request.identities(address).identities(domain).send().await.context("asking SES")?;
    Ok(reply.verification_attributes.into_values().map(|one| one.verification_status).collect())
}
