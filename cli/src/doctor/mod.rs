//! Finds what stops a deployed installation from working. Only [`live`] changes anything.

mod account;
mod dkim;
mod game;
pub mod live;

use std::fmt;

use anyhow::Result;
pub use game::scopes;
use muster_shared::Context;
use muster_shared::config::Module;
use muster_shared::model::{AdministratorEntry, MembershipSettings};
use muster_shared::store::Key;
use muster_voice::mumble::{MumbleServer, MumbleTest};

use crate::deploy::Deployed;

#[derive(Clone, Copy, PartialEq)]
pub enum Severity {
    Sound,
    /// It works, or cannot be seen from here.
    Doubtful,
    Broken,
    /// It was not tried.
    Skipped,
}

pub struct Finding {
    pub severity: Severity,
    what: String,
    /// How to fix it, or what else the operator should know.
    advice: String,
}

impl Finding {
    fn sound(what: impl Into<String>) -> Self {
        Self { severity: Severity::Sound, what: what.into(), advice: String::new() }
    }

    fn doubtful(what: impl Into<String>, advice: impl Into<String>) -> Self {
        Self { severity: Severity::Doubtful, what: what.into(), advice: advice.into() }
    }

    fn broken(what: impl Into<String>, advice: impl Into<String>) -> Self {
        Self { severity: Severity::Broken, ..Self::doubtful(what, advice) }
    }

    fn skipped(what: impl Into<String>, advice: impl Into<String>) -> Self {
        Self { severity: Severity::Skipped, ..Self::doubtful(what, advice) }
    }

    fn with_advice(self, advice: impl Into<String>) -> Self {
        Self { advice: advice.into(), ..self }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = match self.severity {
            Severity::Sound => '✓',
            Severity::Doubtful => '!',
            Severity::Broken => '✗',
            Severity::Skipped => '-',
        };
        write!(f, "{mark} {}", self.what)?;
        self.advice.lines().try_for_each(|line| write!(f, "\n    {line}"))
    }
}

pub async fn examine(deployed: &Deployed) -> Vec<Finding> {
    let cx = &deployed.context();
    let mut checks = vec![
        ("the sender of mail", account::mail_sender(cx).await),
        ("DKIM", dkim::signing(cx).await),
        ("SES's sandbox", account::mail_sandbox(cx).await),
        ("the SMS sandbox", account::sms_sandbox(cx).await),
        ("the SMS limit", account::sms_limit(cx).await),
        ("the origination number", account::origination_number(cx).await),
        ("Lambda's concurrency", account::concurrency(cx).await),
        ("the alarms", account::alarms(cx, deployed).await),
        ("the administrators", administrators(cx).await),
    ];
    if cx.config().has(Module::Alliance) {
        checks.extend([
            ("the alliance", alliance(cx).await),
            ("the EVE application's secret", game::credentials(cx).await),
            ("the EVE application's callback and scopes", game::application(cx).await),
            ("the voice server", voice(cx).await),
        ]);
    }
    let finding = |(what, outcome): (&str, Result<Finding>)| {
        outcome.unwrap_or_else(|error| {
            Finding::broken(format!("Could not check {what}."), format!("{error:#}"))
        })
    };
    checks.into_iter().map(finding).collect()
}

async fn administrators(cx: &Context) -> Result<Finding> {
    Ok(match cx.store()?.partition::<AdministratorEntry>(Key::only()).await?.len() {
        0 => Finding::broken(
            "There is no administrator.",
            "Run `muster admin create --email ADDRESS`.",
        ),
        count => Finding::sound(format!("Administrators: {count}.")),
    })
}

async fn alliance(cx: &Context) -> Result<Finding> {
    let admission = MembershipSettings::load(cx).await?.admission;
    Ok(if admission.is_empty() {
        let advice = format!("Set it at {}", cx.config().link("/admin/membership")?);
        Finding::broken("No alliance is set, so nobody can register.", advice)
    } else {
        Finding::sound("It is set who belongs.")
    })
}

async fn voice(cx: &Context) -> Result<Finding> {
    let Some(server) = MumbleServer::load(cx).await? else {
        return Ok(Finding::doubtful(
            "No Mumble server is set up.",
            "If you have one, run `muster voice setup`.",
        ));
    };
    let (test, host) = (MumbleTest::of(cx, &server).await?, &server.host);
    Ok(match test.failure {
        Some(failure) => {
            Finding::broken(format!("Mumble on {host} fails from this machine."), failure)
        }
        None if test.warnings.is_empty() => {
            Finding::sound(format!("Mumble on {host} answers, and keeps guests out."))
        }
        None => Finding::doubtful(
            format!("Mumble on {host} answers, with warnings."),
            test.warnings.join("\n"),
        ),
    })
}
