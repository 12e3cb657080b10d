//! MiniStack, the local AWS, with IAM enforced.

mod install;
mod messages;

use std::fs::{self, File};
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;

use anyhow::{Context as _, Result, anyhow};
use aws_config::timeout::TimeoutConfig;
use aws_config::{Region, SdkConfig};
use aws_sdk_s3::config::Credentials;
use futures::TryFutureExt;
pub(super) use install::install;
pub use messages::Message;
use muster_shared::Context;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use tokio::process::{Child, Command};

use super::Options;
use super::data::DataFolder;
use crate::voice_setup::certify;

const REGION: &str = "us-east-1";
/// The emulator's root user has this as its key and as its secret.
const ROOT_KEY: &str = "test";
const PATIENCE: Duration = Duration::from_secs(180);

const LAUNCHER: &[(&str, &str)] = &[
    ("__main__.py", include_str!("launcher/__main__.py")),
    ("account.py", include_str!("launcher/account.py")),
    ("bulk.py", include_str!("launcher/bulk.py")),
    ("concurrency.py", include_str!("launcher/concurrency.py")),
    ("connections.py", include_str!("launcher/connections.py")),
    ("cloudformation.py", include_str!("launcher/cloudformation.py")),
    ("containers.py", include_str!("launcher/containers.py")),
    ("fault_proxy.py", include_str!("launcher/fault_proxy.py")),
    ("identity.py", include_str!("launcher/identity.py")),
    ("iam.py", include_str!("launcher/iam.py")),
    ("logs.py", include_str!("launcher/logs.py")),
    ("messaging.py", include_str!("launcher/messaging.py")),
    ("observing.py", include_str!("launcher/observing.py")),
    ("pace.py", include_str!("launcher/pace.py")),
    ("patching.py", include_str!("launcher/patching.py")),
    ("reuse.py", include_str!("launcher/reuse.py")),
    ("server.py", include_str!("launcher/server.py")),
    ("state.py", include_str!("launcher/state.py")),
];

pub struct Emulator {
    endpoint: String,
    aws: SdkConfig,
    http: reqwest::Client,
}

/// Dropping it closes the launcher's input, at which the emulator saves and stops.
pub struct Process {
    child: Child,
    input: Option<tokio::process::ChildStdin>,
    log: PathBuf,
}

#[derive(Deserialize)]
pub struct Backlog {
    pub waiting: usize,
    /// These come again only minutes later.
    pub failed: usize,
    pub dead: usize,
}

impl Emulator {
    /// Tries twice, as another process can take the free port before the emulator has bound it.
    pub(super) async fn start(
        python: &Path,
        data: &DataFolder,
        options: &Options,
    ) -> Result<(Self, Process)> {
        let launch = || Self::launch(python, data, options);
        launch().or_else(|_| launch()).await
    }

    async fn launch(
        python: &Path,
        data: &DataFolder,
        options: &Options,
    ) -> Result<(Self, Process)> {
        let port = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr()?.port();
        let endpoint = format!("http://127.0.0.1:{port}");
        // It reaches only this machine, over plain HTTP, so it loads no root certificates.
        let http = reqwest::Client::builder().tls_certs_only([]);
        let http = http.no_proxy().redirect(reqwest::redirect::Policy::none());
        let emulator = Self { aws: operator(&endpoint).await, http: http.build()?, endpoint };

        let [state, scratch, log] =
            ["emulator-state", "emulator-scratch", "emulator.log"].map(|name| data.join(name));
        data.clear_leftovers(&state, &scratch)?;
        let log_file = File::create(&log)?;
        // An unoptimised function would spend most of its start on the machine's root certificates.
        let one_root = scratch.join("root.pem");
        fs::write(&one_root, certify("demo.invalid")?.0)?;

        // Nothing of the user's environment gets through: no AWS profile, and no proxy.
        let mut child = Command::new(python)
            .args(["-I", "-u"])
            .arg(write_launcher(&scratch)?)
            .env_clear()
            .envs(emulator.variables())
            .envs([("AUTH", "true"), ("LOG_LEVEL", "WARNING")])
            .envs([("BIND_HOST", "127.0.0.1"), ("SFTP_ENABLED", "0"), ("IOT_MTLS_ENABLED", "0")])
            .envs([
                ("GATEWAY_PORT", port.to_string()),
                ("MUSTER_TRACE", options.for_test.to_string()),
            ])
            .env("MUSTER_DOCKER", serde_json::to_string(&options.docker)?)
            .envs([("STATE_DIR", &state), ("TMPDIR", &scratch), ("HOME", &scratch)])
            .envs(std::env::vars().filter(|(name, _)| name == "MUSTER_SEED"))
            .envs(options.bootstrap.is_none().then_some(("SSL_CERT_FILE", &one_root)))
            .env("PERSIST_STATE", if options.for_test { "0" } else { "1" })
            .env("S3_PERSIST", "1")
            .env("S3_DATA_DIR", state.join("objects"))
            .stdin(Stdio::piped())
            .stdout(log_file.try_clone()?)
            .stderr(log_file)
            .process_group(0)
            .spawn()?;
        let mut process = Process { input: child.stdin.take(), child, log };

        let answers = || async { Ok(emulator.read::<Backlog>("/_backlog").await.ok()) };
        tokio::select! {
            ready = wait_until("the emulator to start", answers) => ready?,
            failure = process.failure() => return Err(failure),
        };
        Ok((emulator, process))
    }

    pub fn endpoint(&self) -> &str {
        &self.endpoint
    }

    pub fn aws(&self) -> &SdkConfig {
        &self.aws
    }

    pub fn http(&self) -> &reqwest::Client {
        &self.http
    }

    /// The environment that points an AWS client here, and nowhere else.
    pub fn variables(&self) -> impl Iterator<Item = (&'static str, &str)> {
        [
            ("AWS_ENDPOINT_URL", self.endpoint.as_str()),
            ("AWS_REGION", REGION),
            ("AWS_ACCESS_KEY_ID", ROOT_KEY),
            ("AWS_SECRET_ACCESS_KEY", ROOT_KEY),
            ("AWS_EC2_METADATA_DISABLED", "true"),
        ]
        .into_iter()
    }

    /// Waits until the stream and every queue are worked off.
    pub async fn idle(&self) -> Result<()> {
        wait_until("the queues to empty", || async {
            Ok((self.read::<Backlog>("/_backlog").await?.waiting == 0).then_some(()))
        })
        .await
    }

    /// One of the emulator's or the launcher's own pages.
    pub async fn read<T: DeserializeOwned>(&self, path: &str) -> Result<T> {
        let reply = self.http.get(format!("{}{path}", self.endpoint)).send().await?;
        Ok(reply.error_for_status()?.json().await?)
    }
}

impl Process {
    pub async fn failure(&mut self) -> anyhow::Error {
        let _ = self.child.wait().await;
        let log = fs::read_to_string(&self.log).unwrap_or_default();
        let last = log.lines().last().unwrap_or_default();
        anyhow!("the emulator has stopped ({last}). See {}", self.log.display())
    }

    pub async fn stop(mut self) -> Result<()> {
        drop(self.input.take());
        self.child.wait().await?;
        Ok(())
    }
}

fn write_launcher(scratch: &Path) -> Result<PathBuf> {
    let folder = scratch.join("launcher");
    fs::create_dir(&folder)?;
    for (name, source) in LAUNCHER {
        fs::write(folder.join(name), source)?;
    }
    Ok(folder)
}

/// An AWS configuration that reaches only the emulator, as its root user.
pub(super) async fn operator(endpoint: &str) -> SdkConfig {
    Context::aws_defaults()
        .empty_test_environment()
        .endpoint_url(endpoint)
        .region(Region::new(REGION))
        .credentials_provider(Credentials::new(ROOT_KEY, ROOT_KEY, None, None, "demo"))
        .timeout_config(TimeoutConfig::builder().operation_timeout(PATIENCE).build())
        .load()
        .await
}

/// Asks until there is an answer.
pub async fn wait_until<T, F>(what: &str, ask: impl Fn() -> F) -> Result<T>
where
    F: Future<Output = Result<Option<T>>>,
{
    let answer = async {
        let mut pause = Duration::from_millis(25);
        loop {
            // A long wait asks less often, and leaves the processor to what it waits for.
            pause = pause.mul_f32(1.1).min(Duration::from_secs(1));
            match ask().await? {
                Some(answer) => return Ok(answer),
                None => tokio::time::sleep(pause).await,
            }
        }
    };
    tokio::time::timeout(PATIENCE, answer)
        .await
        .with_context(|| format!("gave up waiting for {what}"))?
}
