use anyhow::{Context, Result};
use aws_config::SdkConfig;
use aws_sdk_s3::error::ProvideErrorMetadata;
use aws_sdk_s3::types::CreateBucketConfiguration;
use muster_infra::{Blueprint, ROOT_TEMPLATE};
use muster_shared::values::Digest;

use crate::artefact::Artefact;

pub struct Uploaded {
    pub code_key: String,
    pub template_prefix: String,
    pub template_url: String,
}

/// Keys are hashes of the content, so that CloudFormation sees a change exactly when there is one.
pub async fn upload(
    aws: &SdkConfig,
    bucket: &str,
    blueprint: Blueprint,
    artefact: Artefact,
) -> Result<Uploaded> {
    let (s3, region) = (crate::aws::s3(aws), aws.region().context("no AWS region is set")?);
    create_bucket(&s3, bucket, region.as_ref()).await?;

    let templates = blueprint.templates();
    let code_key = format!("code/{}.zip", Digest::of(&artefact.zip));
    let template_prefix = format!("templates/{}", Digest::of(serde_json::to_vec(&templates)?));
    let files = templates
        .iter()
        .map(|(name, body)| (format!("{template_prefix}/{name}"), body.to_string().into_bytes()));
    // The code is large, and a run that corrects a failed one need not send it again.
    let has_code = s3.head_object().bucket(bucket).key(&code_key).send().await.is_ok();
    let code = (!has_code).then(|| (code_key.clone(), artefact.zip));
    for (key, bytes) in files.chain(code) {
        let upload = s3.put_object().bucket(bucket).key(&key).body(bytes.into());
        upload.send().await.with_context(|| format!("uploading {key}"))?;
    }
    let template_url =
        format!("https://s3.{region}.amazonaws.com/{bucket}/{template_prefix}/{ROOT_TEMPLATE}");
    Ok(Uploaded { code_key, template_prefix, template_url })
}

/// Fails if the name is another account's, whose bucket must never get the code.
async fn create_bucket(s3: &aws_sdk_s3::Client, bucket: &str, region: &str) -> Result<()> {
    // S3 refuses to be told its oldest region.
    let place = (region != "us-east-1")
        .then(|| CreateBucketConfiguration::builder().location_constraint(region.into()).build());
    match s3.create_bucket().bucket(bucket).set_create_bucket_configuration(place).send().await {
        Err(error) if error.code() != Some("BucketAlreadyOwnedByYou") => {
            Err(error).with_context(|| format!("creating the bucket {bucket}"))
        }
        _ => Ok(()),
    }
}
