use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};

use muster_tests::{Browser, portal_fixture};
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use serde_json::Value;

pub fn build_folder() -> PathBuf {
    std::env::current_exe().unwrap().ancestors().nth(2).unwrap().to_owned()
}

pub fn muster() -> Command {
    Command::new(build_folder().join("muster"))
}

pub fn demo_command(data: &Path, port: u16) -> Command {
    let mut command = muster();
    command.args(["demo", "--json", "--port", &port.to_string(), "--data"]).arg(data);
    command.arg("--portal").arg(portal_fixture());
    command
}

#[track_caller]
pub fn stdout(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Of a command that has failed.
#[track_caller]
pub fn stderr(output: Output) -> String {
    assert!(!output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    String::from_utf8(output.stderr).unwrap()
}

#[track_caller]
pub fn failure(command: &mut Command) -> String {
    stderr(command.output().unwrap())
}

/// The JSON that the command prints.
pub fn printed(arguments: &[&str]) -> Value {
    serde_json::from_str(&stdout(muster().args(arguments).output().unwrap())).unwrap()
}

pub fn answering(command: &mut Command, answers: &str) -> Output {
    start_answering(command, answers).wait_with_output().unwrap()
}

pub fn start_answering(command: &mut Command, answers: &str) -> Child {
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // It may have ended already, without asking.
    let _ = child.stdin.take().unwrap().write_all(answers.as_bytes());
    child
}

/// A child that gets SIGTERM when the test ends, however it ends.
pub struct Running(pub Child);

impl Running {
    /// Gives whether it ended well.
    pub fn terminate(&mut self) -> bool {
        if self.0.try_wait().unwrap().is_none() {
            kill(Pid::from_raw(self.0.id() as i32), Signal::SIGTERM).unwrap();
        }
        self.0.wait().unwrap().success()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.terminate();
    }
}

pub struct Demo {
    pub process: Running,
    pub ready: Value,
}

impl Demo {
    pub fn start(data: &Path) -> Self {
        let mut process = Running(
            demo_command(data, 0).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap(),
        );
        let line = BufReader::new(process.0.stdout.take().unwrap())
            .lines()
            .next()
            .expect("the demo failed");
        Self { process, ready: serde_json::from_str(&line.unwrap()).unwrap() }
    }

    pub fn url(&self) -> &str {
        self.ready["url"].as_str().unwrap()
    }

    pub fn browser(&self) -> Browser {
        Browser::new(self.url(), Default::default())
    }
}
