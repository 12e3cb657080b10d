use std::io::IsTerminal;
use std::time::{Duration, Instant};

use anyhow::Result;
use indicatif::ProgressBar;

/// Tells of each step on standard error, which leaves standard output to results.
#[derive(Clone, Copy)]
pub enum Progress {
    Shown,
    Hidden,
}

impl Progress {
    pub async fn step<T>(self, what: &str, work: impl Future<Output = Result<T>>) -> Result<T> {
        if matches!(self, Self::Hidden) {
            return work.await;
        }
        let spinner = ProgressBar::new_spinner().with_message(what.to_owned());
        spinner.enable_steady_tick(Duration::from_millis(100));
        if !std::io::stderr().is_terminal() {
            eprintln!("… {what}");
        }
        let started = Instant::now();
        let outcome = work.await;
        spinner.finish_and_clear();
        let mark = if outcome.is_ok() { '✓' } else { '✗' };
        eprintln!("{mark} {what} ({:.1} s)", started.elapsed().as_secs_f32());
        outcome
    }
}
