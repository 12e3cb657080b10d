//! Calls the API at the portal's public address, as a browser does.

use std::time::Duration;

use anyhow::{Context as _, Result, bail, ensure};
use jiff::SignedDuration;
use muster_accounts::TestAccount;
use muster_shared::Context;
use muster_shared::config::Setting;
use muster_shared::model::Login;
use muster_shared::operation::{Route, Trigger};
use reqwest::header::{COOKIE, HeaderMap, ORIGIN, SET_COOKIE};
use reqwest::{RequestBuilder, StatusCode};
use serde_json::{Value, json};

use super::cause::{self, Line};
use super::logs::Logs;

/// The gateway gives up at 30.
const TIME_LIMIT: Duration = Duration::from_secs(35);
const PAUSES_WHEN_THROTTLED: [Duration; 2] = [Duration::from_secs(1), Duration::from_secs(3)];
/// Covers a slow request, and a clock that is as far off as AWS allows.
const LOOK_BACK: SignedDuration = SignedDuration::from_mins(6);
const MAX_QUOTED_CHARS: usize = 400;

pub struct Portal<'a> {
    cx: &'a Context,
    logs: &'a Logs<'a>,
    cookie: Option<String>,
}

struct Reply {
    status: StatusCode,
    headers: HeaderMap,
    text: String,
}

impl<'a> Portal<'a> {
    pub fn new(cx: &'a Context, logs: &'a Logs<'a>) -> Self {
        Self { cx, logs, cookie: None }
    }

    pub async fn log_in(&mut self, account: &TestAccount) -> Result<()> {
        let form = json!({ "email": account.email, "password": account.password.expose() });
        // The cookie comes with a refusal that asks for the second factor.
        let reply = self.send("log-in", &[], &form).await?;
        self.cookie = reply.login_cookie();
        ensure!(self.cookie.is_some(), self.explain("log-in", &reply).await);
        let code = json!({ "code": account.recovery_code.expose() });
        self.call("pass-second-factor", &[], code).await.map(drop)
    }

    /// `parameters` are those of the operation's path, in order.
    pub async fn call(&self, operation: &str, parameters: &[&str], body: Value) -> Result<Value> {
        let reply = self.send(operation, parameters, &body).await?;
        ensure!(reply.status.is_success(), self.explain(operation, &reply).await);
        Ok(reply.json())
    }

    /// Sends a request to a link that a function has signed. S3 checks it against that one's role.
    pub async fn use_link(
        &self,
        signer: &str,
        action: &str,
        request: RequestBuilder,
    ) -> Result<String> {
        let reply = Reply::to(request).await.context("S3 cannot be reached")?;
        if !reply.status.is_success() {
            let function = self.logs.function(signer);
            let mut lines = vec![format!("S3 refused a link that the function {function} signed.")];
            lines.extend(reply.text.contains("AccessDenied").then(|| cause::denied(action)));
            lines.push(format!("S3 answered {}", reply.quote()));
            bail!(lines.join("\n"));
        }
        Ok(reply.text)
    }

    async fn send(&self, operation: &str, parameters: &[&str], body: &Value) -> Result<Reply> {
        let site = self.cx.config().get(Setting::SiteUrl)?;
        let route = self.route(operation)?;
        let url = format!("{site}{}", fill(route.path, parameters));
        let mut pauses = PAUSES_WHEN_THROTTLED.into_iter();
        loop {
            let request = self.cx.http()?.request(route.method.parse()?, &url);
            let mut request = request.timeout(TIME_LIMIT).header(ORIGIN, site).json(body);
            if let Some(cookie) = &self.cookie {
                request = request.header(COOKIE, cookie);
            }
            let reply = Reply::to(request).await.with_context(|| {
                format!("{site} cannot be reached.\nCheck its DNS record and its certificate")
            })?;
            match pauses.next().filter(|_| reply.is_throttled()) {
                Some(pause) => tokio::time::sleep(pause).await,
                None => return Ok(reply),
            }
        }
    }

    fn route(&self, operation: &str) -> Result<Route> {
        let mut operations = muster_functions::operations(&self.cx.config().modules());
        match operations.find(|known| known.name == operation).map(|known| known.trigger) {
            Some(Trigger::Http { route, .. }) => Ok(route),
            _ => bail!("{operation} has no route"),
        }
    }

    async fn explain(&self, operation: &str, reply: &Reply) -> String {
        let function = self.logs.function(operation);
        let problem = reply.json();
        let since = self.cx.now() - LOOK_BACK;
        let id = reply.request_id();
        let is_about_it =
            |line: &Line| matches!(line, Line::Failure { request, .. } if request.as_deref() == id);
        match (id, problem["code"].as_str()) {
            (Some(id), Some("internal")) => {
                let symptom = format!("It answered {} to the request {id}.", reply.status);
                self.logs.explain(operation, since, is_about_it, &symptom).await
            }
            // S3 does not tell a function whether an object is missing or only closed to it.
            (Some(_), Some("not_uploaded")) => format!(
                "the function {function} does not see the file that S3 has taken.\n\
                 The likely cause is that its IAM role does not allow s3:GetObject."
            ),
            (Some(_), _) => format!(
                "the function {function} refused, with {}.\n{}",
                reply.status,
                problem["detail"].as_str().unwrap_or_default()
            ),
            (None, _) if reply.status.is_server_error() || reply.is_throttled() => {
                let symptom = format!(
                    "It crashed, timed out or was throttled. The gateway answered {}",
                    reply.quote()
                );
                self.logs.explain(operation, since, is_about_it, &symptom).await
            }
            (None, _) => format!(
                "the request did not reach the function {function}.\n\
                 Check the domain, and what stands in front of the API. The answer was {}",
                reply.quote()
            ),
        }
    }
}

impl Reply {
    /// A signed link is a secret, so the error leaves the address out.
    async fn to(request: RequestBuilder) -> reqwest::Result<Self> {
        let reply = request.send().await.map_err(reqwest::Error::without_url)?;
        let (status, headers) = (reply.status(), reply.headers().clone());
        Ok(Self { status, headers, text: reply.text().await? })
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap_or_default()
    }

    /// Only a reply that a function wrote has one.
    fn request_id(&self) -> Option<&str> {
        self.headers.get("x-request-id")?.to_str().ok()
    }

    fn is_throttled(&self) -> bool {
        self.request_id().is_none() && matches!(self.status.as_u16(), 429 | 503)
    }

    fn login_cookie(&self) -> Option<String> {
        let headers = self.headers.get_all(SET_COOKIE).iter();
        let mut cookies = headers.filter_map(|header| header.to_str().ok()?.split(';').next());
        cookies.find(|cookie| cookie.starts_with(Login::COOKIE.name)).map(String::from)
    }

    /// The status and the start of the body, on one line.
    fn quote(&self) -> String {
        let words = Vec::from_iter(self.text.split_whitespace()).join(" ");
        format!("{}: {}", self.status, String::from_iter(words.chars().take(MAX_QUOTED_CHARS)))
    }
}

fn fill(path: &str, parameters: &[&str]) -> String {
    let mut parameters = parameters.iter().copied();
    let segments = path.split('/').map(|segment| {
        if segment.starts_with('{') { parameters.next().unwrap_or_default() } else { segment }
    });
    Vec::from_iter(segments).join("/")
}
