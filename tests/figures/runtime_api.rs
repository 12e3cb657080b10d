//! One function's process, fed by a bare Lambda Runtime API.

use std::process::{Child, Command};
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::routing::{get, post};
use muster_tests::prelude::*;
use tempfile::TempDir;
use tokio::net::TcpListener;
use tokio::sync::{Mutex, mpsc};

use crate::tls_front::TlsFront;

/// What Lambda gives every function: its files, and AWS over TLS.
pub struct Lambda<'a> {
    site: &'a Site,
    aws: TlsFront,
    task_root: TempDir,
}

pub struct Function {
    command: Command,
    process: Option<Child>,
    events: mpsc::UnboundedSender<String>,
    replies: mpsc::UnboundedReceiver<String>,
}

impl<'a> Lambda<'a> {
    pub async fn new(site: &'a Site) -> Self {
        let task_root = TempDir::new().unwrap();
        std::os::unix::fs::symlink(crate::built_portal(), task_root.path().join("portal")).unwrap();
        Self { site, aws: TlsFront::start(site).await, task_root }
    }

    /// Its process starts at the first invocation.
    pub async fn function(&self, executable: &str, handler: &str) -> Function {
        let site = self.site;
        let ((events, waiting), (replied, replies)) =
            (mpsc::unbounded_channel(), mpsc::unbounded_channel());
        let waiting = Arc::new(Mutex::new(waiting));
        let next = move || {
            let waiting = waiting.clone();
            let headers = [
                ("lambda-runtime-aws-request-id", "1"),
                ("lambda-runtime-deadline-ms", "9999999999999"),
            ];
            async move { (headers, waiting.lock().await.recv().await.unwrap_or_default()) }
        };
        let answer = move |reply: String| {
            replied.send(reply).unwrap();
            std::future::ready(())
        };
        let routes = Router::new().route("/next", get(next)).route("/{id}/{outcome}", post(answer));
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();

        let mut command = Command::new(crate::release(executable));
        let settings =
            site.stack.cx.config().entries().map(|(setting, value)| (setting.variable(), value));
        command.env_clear().envs(settings).envs(site.stack.emulator.variables()).envs([
            ("_HANDLER", handler),
            ("AWS_LAMBDA_RUNTIME_API", &listener.local_addr().unwrap().to_string()),
            ("AWS_LAMBDA_FUNCTION_NAME", handler),
            ("AWS_LAMBDA_FUNCTION_MEMORY_SIZE", "1024"),
            ("AWS_LAMBDA_FUNCTION_VERSION", "1"),
            ("AWS_ENDPOINT_URL", &self.aws.url),
        ]);
        command.env("SSL_CERT_FILE", self.aws.roots.path());
        command.env("LAMBDA_TASK_ROOT", self.task_root.path());
        tokio::spawn(
            axum::serve(listener, Router::new().nest("/2018-06-01/runtime/invocation", routes))
                .into_future(),
        );
        Function { command, process: None, events, replies }
    }
}

/// The gateway's event for a `GET` by this browser.
pub fn get_event(browser: &Browser, path: &str) -> Value {
    let mut event: Value = serde_json::from_str(include_str!("../../events/get-me.json")).unwrap();
    event["cookies"] = json!(browser.cookies());
    event["rawPath"] = json!(path);
    event["requestContext"]["http"]["path"] = json!(path);
    event
}

impl Function {
    /// Invokes an HTTP function, which must succeed.
    pub async fn request(&mut self, event: &Value) {
        let reply = self.invoke(event).await;
        assert_eq!(reply["statusCode"], 200, "{reply}");
    }

    pub async fn invoke(&mut self, event: &Value) -> Value {
        self.events.send(event.to_string()).unwrap();
        self.process.get_or_insert_with(|| self.command.spawn().unwrap());
        let reply = tokio::time::timeout(Duration::from_secs(150), self.replies.recv()).await;
        serde_json::from_str(&reply.unwrap().unwrap()).unwrap()
    }

    /// The time that its threads have run for, by the kernel's scheduler.
    pub fn cpu_ms(&self) -> f64 {
        let threads =
            std::fs::read_dir(format!("/proc/{}/task", self.process.as_ref().unwrap().id()))
                .unwrap();
        let times = threads
            .flatten()
            .filter_map(|thread| std::fs::read_to_string(thread.path().join("schedstat")).ok());
        times.map(|line| line.split(' ').next().unwrap().parse::<f64>().unwrap() / 1e6).sum()
    }
}

impl Drop for Function {
    fn drop(&mut self) {
        if let Some(process) = &mut self.process {
            let _ = (process.kill(), process.wait());
        }
    }
}
