//! Proves an installation by using it, through its deployed functions and their own roles.
//!
//! The operator's credentials only make and remove the test data, and read the results and the logs.

mod cause;
mod logs;
mod portal;
mod recipients;
mod steps;
mod workers;

use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context as _, Result};
use muster_accounts::TestAccount;
use muster_library::TestCollection;
use muster_shared::Context;
use muster_shared::config::Module;
use muster_shared::model::AccountId;
pub use recipients::Recipients;
use strum::IntoEnumIterator;

use self::logs::Logs;
use self::portal::Portal;
use self::steps::{Step, Steps};
use self::workers::Workers;
use super::{Finding, Severity};
use crate::deploy::Deployed;

/// Asks a run to end early. A request that is under way still finishes, so that nothing is written
/// after the clean-up.
#[derive(Default)]
pub struct Stop(AtomicBool);

impl Stop {
    pub fn request(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_requested(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Reports each step as it ends. Fails only if it could not begin.
pub async fn prove(
    deployed: &Deployed,
    recipients: &Recipients,
    stop: &Stop,
    mut report: impl FnMut(Finding),
) -> Result<()> {
    let cx = &deployed.context();
    let leftover = TestAccount::find(cx).await?;
    clean_up(cx, leftover).await.context("removing what an earlier run left")?;
    if leftover.is_some() {
        report(Finding::sound("Removed the temporary account that an earlier run left behind."));
    }

    let logs = &Logs::new(cx, deployed.name());
    let account = &TestAccount::generate()?;
    let portal = Portal::new(cx, logs);
    let workers = Workers { cx, logs, stop };
    let collection = cx.config().has(Module::Library).then_some(TestCollection::ID);
    match account.create(cx, collection).await {
        Ok(()) => {
            run(Steps { cx, account, recipients, portal, workers }, stop, &mut report).await;
        }
        Err(error) => report(Finding::broken(
            "Set-up: your AWS credentials could not create the temporary account.",
            format!("{:#}", anyhow::Error::new(error)),
        )),
    }
    report(match clean_up(cx, Some(account.id)).await {
        Ok(()) => Finding::sound("Clean-up: the test data is gone. Its audit events stay."),
        Err(error) => Finding::broken(
            "Clean-up: some test data is left. The next `muster doctor --live` removes it.",
            format!("{error:#}"),
        ),
    });
    Ok(())
}

async fn run(mut steps: Steps<'_>, stop: &Stop, report: &mut impl FnMut(Finding)) {
    let mut can_log_in = true;
    for step in Step::iter().take_while(|_| !stop.is_requested()) {
        let outcome = if step.needs_login() && !can_log_in {
            Ok(Finding::skipped("not tried, because the login failed.", ""))
        } else {
            steps.take(step).await
        };
        let finding = match outcome {
            Ok(finding) => finding,
            Err(_) if stop.is_requested() => Finding::skipped("interrupted.", ""),
            Err(error) => {
                let text = format!("{error:#}");
                let (what, advice) = text.split_once('\n').unwrap_or((&text, ""));
                Finding::broken(what, advice)
            }
        };
        if step == Step::Login {
            can_log_in = finding.severity == Severity::Sound;
        }
        report(Finding { what: format!("{step}: {}", finding.what), ..finding });
    }
}

async fn clean_up(cx: &Context, account: Option<AccountId>) -> Result<()> {
    // Cognito's user goes first, because only the account leads a later run to it.
    if let Some(id) = account {
        cx.passwords()?.erase(id).await?;
        TestAccount::delete(cx, id).await?;
    }
    if cx.config().has(Module::Library) {
        TestCollection::erase(cx).await?;
    }
    Ok(())
}
