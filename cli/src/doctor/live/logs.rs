//! Reads the functions' logs, which are the only place where the cause of a failure goes.
//!
//! It signs its one call to CloudWatch Logs itself, which saves compiling another SDK crate.

use std::time::{Duration, Instant, SystemTime};

use anyhow::{Context as _, Result, ensure};
use aws_sdk_s3::config::{Credentials, ProvideCredentials};
use aws_sigv4::http_request::{SignableBody, SignableRequest, SigningSettings, sign};
use aws_sigv4::sign::v4::SigningParams;
use jiff::Timestamp;
use muster_shared::Context;
use serde::Deserialize;
use serde_json::json;
use tokio::sync::OnceCell;

use super::cause::{self, Line};

/// A line takes some seconds to become searchable.
const PATIENCE: Duration = Duration::from_secs(30);
const PAUSE: Duration = Duration::from_secs(1);
const HEADERS: [(&str, &str); 2] = [
    ("content-type", "application/x-amz-json-1.1"),
    ("x-amz-target", "Logs_20140328.FilterLogEvents"),
];

pub struct Logs<'a> {
    cx: &'a Context,
    stack: &'a str,
    credentials: OnceCell<Credentials>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Page {
    #[serde(default)]
    events: Vec<LogEvent>,
    next_token: Option<String>,
}

#[derive(Deserialize)]
struct LogEvent {
    message: String,
}

impl<'a> Logs<'a> {
    pub fn new(cx: &'a Context, stack: &'a str) -> Self {
        Self { cx, stack, credentials: OnceCell::new() }
    }

    /// The name of an operation's Lambda function.
    pub fn function(&self, operation: &str) -> String {
        format!("{}-{operation}", self.stack)
    }

    /// Describes the latest failure that the function has logged, if there is one.
    pub async fn failure(&self, operation: &str, since: Timestamp) -> Result<Option<String>> {
        Ok(self.describe(operation, self.read(operation, since).await?))
    }

    /// Describes a failure that is known to have happened, by the log's lines that are about it.
    /// Gives the `symptom` if those name no cause.
    pub async fn explain(
        &self,
        operation: &str,
        since: Timestamp,
        is_about_it: impl Fn(&Line) -> bool,
        symptom: &str,
    ) -> String {
        let group = self.group(operation);
        let remark = match self.wait_for(operation, since, is_about_it).await {
            Ok(lines) => match self.describe(operation, lines) {
                Some(description) => return description,
                None => format!("Its log, {group}, names no other cause."),
            },
            Err(error) => format!("Its log, {group}, could not be read: {error:#}"),
        };
        format!("the function {} failed.\n{symptom}\n{remark}", self.function(operation))
    }

    fn describe(&self, operation: &str, lines: Vec<Line>) -> Option<String> {
        let cause = lines.into_iter().rev().find_map(|line| match line {
            Line::Failure { cause, .. } => Some(cause),
            Line::Report | Line::Other => None,
        })?;
        let headline = format!("the function {} failed.", self.function(operation));
        let quote = format!("Its log, {}, says: {cause}", self.group(operation));
        let parts = [Some(headline), cause::advice(&cause), Some(quote)];
        Some(Vec::from_iter(parts.into_iter().flatten()).join("\n"))
    }

    fn group(&self, operation: &str) -> String {
        format!("/aws/lambda/{}", self.function(operation))
    }

    async fn wait_for(
        &self,
        operation: &str,
        since: Timestamp,
        is_wanted: impl Fn(&Line) -> bool,
    ) -> Result<Vec<Line>> {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let mut lines = self.read(operation, since).await?;
            lines.retain(&is_wanted);
            if !lines.is_empty() || deadline < Instant::now() {
                return Ok(lines);
            }
            tokio::time::sleep(PAUSE).await;
        }
    }

    async fn read(&self, operation: &str, since: Timestamp) -> Result<Vec<Line>> {
        let mut search =
            json!({ "logGroupName": self.group(operation), "startTime": since.as_millisecond() });
        let mut lines = Vec::new();
        loop {
            let page = self.filter_log_events(search.to_string()).await?;
            lines.extend(page.events.iter().map(|event| Line::parse(&event.message)));
            // An empty page can have a successor.
            match page.next_token {
                Some(token) => search["nextToken"] = token.into(),
                None => return Ok(lines),
            }
        }
    }

    async fn filter_log_events(&self, body: String) -> Result<Page> {
        let aws = self.cx.aws();
        let region = aws.region().context("no AWS region is set")?.as_ref();
        let own_endpoint = format!("https://logs.{region}.amazonaws.com");
        let url = aws.endpoint_url().unwrap_or(&own_endpoint);
        let provider = aws.credentials_provider().context("there are no AWS credentials")?;
        let credentials = self.credentials.get_or_try_init(|| provider.provide_credentials());
        let identity = credentials.await?.clone().into();
        let parameters = SigningParams::builder()
            .identity(&identity)
            .region(region)
            .name("logs")
            .time(SystemTime::now())
            .settings(SigningSettings::default())
            .build()?;
        let payload = SignableBody::Bytes(body.as_bytes());
        let signable = SignableRequest::new("POST", url, HEADERS.into_iter(), payload)?;
        let (signature, _) = sign(signable, &parameters.into())?.into_parts();

        let mut request = self.cx.http()?.post(url).body(body);
        for (name, value) in HEADERS.into_iter().chain(signature.headers()) {
            request = request.header(name, value);
        }
        let reply = request.send().await?;
        let status = reply.status();
        ensure!(status.is_success(), "CloudWatch Logs answered {status}: {}", reply.text().await?);
        Ok(reply.json().await?)
    }
}
