use anyhow::{Context as _, Result, bail, ensure};
use clap::Args;
use muster::deploy::Deployed;
use muster::doctor::live::{Recipients, Stop, prove};
use muster::doctor::{Finding, Severity, examine};
use muster_shared::values::{Email, PhoneNumber};
use tokio::signal::unix::{SignalKind, signal};

use super::Installation;

#[derive(Args)]
pub struct Arguments {
    /// Use the installation as a temporary account, in place of checking its settings
    ///
    /// The account logs in, changes its profile, uploads and downloads a file, has an SMS and an
    /// email sent, and is deleted. No other account is changed.
    #[arg(long)]
    live: bool,
    /// Send the test email here, and not to SES's mailbox simulator
    #[arg(long, value_name = "ADDRESS", requires = "live")]
    email: Option<Email>,
    /// Send a test SMS to this mobile number, which starts with + and the country code
    #[arg(long, value_name = "NUMBER", requires = "live")]
    phone: Option<String>,
    #[command(flatten)]
    installation: Installation,
}

pub async fn run(Arguments { live, email, phone, installation }: Arguments) -> Result<()> {
    let phone = phone.map(|typed| PhoneNumber::parse(&typed, None));
    let phone = phone.transpose().context("--phone")?;
    let deployed = installation.find().await?;
    if live {
        run_live(&deployed, &Recipients { email, phone }).await
    } else {
        check_settings(&deployed).await
    }
}

async fn check_settings(deployed: &Deployed) -> Result<()> {
    let findings = examine(deployed).await;
    findings.iter().for_each(|finding| println!("{finding}"));
    println!("\nTo try the deployed functions themselves, run `muster doctor --live`.");
    require_none_broken(&findings)
}

/// The first signal lets the run clean up, and the second ends it at once.
async fn run_live(deployed: &Deployed, recipients: &Recipients) -> Result<()> {
    let mut interrupt = signal(SignalKind::interrupt())?;
    let mut terminate = signal(SignalKind::terminate())?;
    let mut next_signal = async || {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    };
    let stop = Stop::default();
    let two_signals = async {
        next_signal().await;
        stop.request();
        eprintln!("Cleaning up. Press Ctrl-C again to leave that to the next run.");
        next_signal().await;
    };
    let mut findings = Vec::new();
    let report = |finding: Finding| {
        println!("{finding}");
        findings.push(finding);
    };
    tokio::select! {
        outcome = prove(deployed, recipients, &stop, report) => outcome?,
        () = two_signals => bail!("interrupted. The next `muster doctor --live` cleans up"),
    }
    ensure!(!stop.is_requested(), "interrupted");
    require_none_broken(&findings)?;
    match count(&findings, Severity::Skipped) {
        0 => println!("\nEvery step passed."),
        skipped => println!("\nNo step failed. Steps that were not tried: {skipped}."),
    }
    Ok(())
}

fn require_none_broken(findings: &[Finding]) -> Result<()> {
    let broken = count(findings, Severity::Broken);
    ensure!(broken == 0, "{broken} of {} checks failed", findings.len());
    Ok(())
}

fn count(findings: &[Finding], severity: Severity) -> usize {
    findings.iter().filter(|finding| finding.severity == severity).count()
}
