use std::net::{TcpListener, TcpStream};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Stdio};

use muster::demo::emulator::wait_until;
use muster_tests::prelude::*;
use nix::sys::signal::{Signal, killpg};
use nix::unistd::Pid;

use crate::running::{Demo, Running, stdout};

fn cargo_lambda() -> Command {
    let mut command = Command::new("cargo");
    command.arg("lambda").current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    // Build scripts watch what `cargo test` has set, and would all run again.
    for (name, _) in std::env::vars()
        .filter(|(name, _)| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_"))
    {
        command.env_remove(name);
    }
    command
}

/// The watcher leaves its function running when it is ended alone.
struct Watcher(Running);

impl Drop for Watcher {
    fn drop(&mut self) {
        let _ = killpg(Pid::from_raw(self.0.0.id() as i32), Signal::SIGTERM);
    }
}

#[tokio::test]
async fn every_sample_event_runs_under_cargo_lambda_watch() {
    let installed = cargo_lambda().arg("--version").output().unwrap().status.success();
    assert!(installed, "cargo-lambda is missing: ./tests/run installs it");
    let data = tempfile::tempdir().unwrap();
    let demo = Demo::start(data.path());
    let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
    let address = ["--invoke-address", "127.0.0.1", "--invoke-port", &port.to_string()];
    let mut watch = cargo_lambda();
    watch.args(["watch", "--ignore-changes", "--env-file"]).arg(data.path().join("functions.env"));
    let _watcher = Watcher(Running(
        watch.args(address).stdout(Stdio::null()).process_group(0).spawn().unwrap(),
    ));
    wait_until("the watcher", || async { Ok(TcpStream::connect(("127.0.0.1", port)).ok()) })
        .await
        .unwrap();

    let invoke = |how: &str, event: &str| -> Value {
        let output =
            cargo_lambda().args(["invoke", "bootstrap", how, event]).args(address).output();
        serde_json::from_str(&stdout(output.unwrap())).unwrap()
    };
    let body =
        |reply: &Value| serde_json::from_str::<Value>(reply["body"].as_str().unwrap()).unwrap();
    for sample in
        std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../events")).unwrap()
    {
        let path = sample.unwrap().path();
        let reply = invoke("--data-file", path.to_str().unwrap());
        match path.file_stem().unwrap().to_str().unwrap() {
            "get-site" => assert_eq!(body(&reply)["stage"], "demo"),
            "log-in" => assert_eq!(body(&reply)["email"], "admin@example.org"),
            "get-me" => assert_eq!(body(&reply)["code"], "login_ended"),
            "schedule-checks" => assert_eq!(reply, json!({})),
            _ => assert_eq!(reply, json!({ "batchItemFailures": [] }), "{path:?}"),
        }
    }

    // AWS passes cookies in an array of their own, which the emulator does not.
    let admin = demo.browser();
    admin.log_in("admin@example.org", PASSWORD).await.ok();
    let mut event: Value = serde_json::from_str(include_str!("../../events/get-me.json")).unwrap();
    event["cookies"] = json!([vec!["other=1".to_owned()], admin.cookies()].concat());
    assert_eq!(body(&invoke("--data-ascii", &event.to_string()))["administrator"], true);
}
