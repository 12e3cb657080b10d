//! The outside programs that the demo needs, and what to say when one is missing.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Context, Result, bail, ensure};
use tokio::process::Command;

pub struct Tool {
    program: &'static str,
    oldest: [u32; 2],
    advice: &'static str,
}

pub const PYTHON: Tool = Tool {
    program: "python3",
    oldest: [3, 10],
    advice: "Install it with its venv module (on Debian: apt install python3 python3-venv)",
};
pub const NODE: Tool =
    Tool { program: "node", oldest: [20, 19], advice: "Install it from https://nodejs.org" };
pub const NPM: Tool = Tool { program: "npm", oldest: [10, 0], advice: "It comes with Node.js" };
pub const CARGO: Tool =
    Tool { program: "cargo", oldest: [1, 95], advice: "Install Rust from https://rustup.rs" };

impl Tool {
    /// A command for the tool, once it is known to be there and new enough.
    pub async fn command(&self) -> Result<Command> {
        let Self { program, oldest: [major, minor], advice } = self;
        let needed = format!("{program} {major}.{minor} or later is needed");
        let Ok(output) = Command::new(program).arg("--version").output().await else {
            bail!("{needed}, and is not on the PATH. {advice}, then try again.");
        };
        let printed = String::from_utf8_lossy(&output.stdout);
        let numbers = printed.split(|c: char| !c.is_ascii_digit()).filter_map(|n| n.parse().ok());
        let version: Vec<u32> = numbers.take(2).collect();
        ensure!(
            version.as_slice() >= self.oldest.as_slice(),
            "{needed}, and this is {}. {advice}, then try again.",
            printed.trim()
        );
        Ok(Command::new(program))
    }
}

/// Runs a command to its end. Its output is shown only if it fails.
pub async fn run(command: &mut Command) -> Result<()> {
    let program = command.as_std().get_program().to_string_lossy().into_owned();
    let output = command.stdin(Stdio::null()).kill_on_drop(true).output().await;
    let output = output.with_context(|| format!("cannot run {program}"))?;
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    ensure!(output.status.success(), "{program} failed:\n{out}{err}");
    Ok(())
}

/// The folder of this executable's build, such as `target/debug`.
pub fn build_folder() -> Result<PathBuf> {
    let executable = std::env::current_exe()?;
    let folder = executable.parent().context("the executable is in no folder")?;
    // Tests run from `target/debug/deps`.
    Ok(folder.parent().filter(|_| folder.ends_with("deps")).unwrap_or(folder).to_owned())
}

/// A folder in the cache, and a lock that keeps other demos out of it until it is dropped.
pub async fn cache(name: &str) -> Result<(PathBuf, File)> {
    let root = build_folder()?.join("muster-cache");
    std::fs::create_dir_all(root.join(name))
        .with_context(|| format!("cannot write to {}", root.display()))?;
    let lock = File::create(root.join(format!("{name}.lock")))?;
    let lock = tokio::task::spawn_blocking(|| lock.lock().map(|()| lock)).await??;
    Ok((root.join(name), lock))
}

/// Every file at or below a path, in order.
pub fn files_in(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut files = Vec::new();
    for entry in std::fs::read_dir(path)? {
        let entry = entry?;
        if !["node_modules", "dist"].iter().any(|built| entry.file_name() == *built) {
            files.extend(files_in(&entry.path())?);
        }
    }
    files.sort();
    Ok(files)
}
