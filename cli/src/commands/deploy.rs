use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use muster::artefact::Artefact;
use muster::aws::Session;
use muster::configuration::{self, Configuration};
use muster::deploy::{self, Deployed, Deployment};
use muster::{Progress, prompt};
use muster_shared::config::Setting;

#[derive(Args)]
pub struct Arguments {
    /// The configuration, as `muster init` writes it
    #[arg(long, value_name = "FILE", default_value = configuration::FILE)]
    config: PathBuf,
    /// Deploy this zip, and neither the released one nor a new build
    #[arg(long, value_name = "FILE")]
    artefact: Option<PathBuf>,
    /// Ask for the EVE application's secret again
    #[arg(long)]
    new_game_secret: bool,
    /// Show the changes, and make none
    #[arg(long, conflicts_with = "yes")]
    dry_run: bool,
    /// Make the changes without asking
    #[arg(long, short)]
    yes: bool,
}

pub async fn run(arguments: Arguments) -> Result<()> {
    let (configuration, progress) = (Configuration::load(&arguments.config)?, Progress::Shown);
    let Configuration { stack, region, modules, architecture, .. } = &configuration;
    let Session { aws, account } = Session::open(Some(region)).await?;
    // This is also true after a first run that was interrupted before it could say what is left to do.
    let is_first =
        !deploy::at_rest(&aws, stack, progress).await?.is_some_and(|it| it.is_protected());
    let parameters = deploy::parameters(&aws, &configuration, arguments.new_game_secret).await?;
    let artefact = match &arguments.artefact {
        Some(file) => Artefact::read(file)?,
        None => Artefact::for_lambda(*architecture, progress).await?,
    };
    let built_for = artefact.architecture()?;
    ensure!(
        built_for == *architecture,
        "the artefact is for {built_for}, and the configuration says {architecture}"
    );

    let bucket = &format!("{}-{account}-{region}", stack.to_lowercase());
    let deployment = Deployment { stack, bucket, modules, artefact, parameters };
    let Some(changes) = deployment.prepare(&aws, progress).await? else {
        let deployed = Deployed::open(&aws, stack).await?;
        if !arguments.dry_run {
            deployed.protect().await?;
        }
        println!("\nNothing has changed.");
        return announce(&deployed, &configuration, is_first).await;
    };
    println!("\nChanges to the stack {stack}, in {region} of the account {account}:\n\n{changes}");
    if arguments.dry_run || !(arguments.yes || prompt::ask_yes("Make these changes?", false)?) {
        println!("Nothing was changed.");
        return changes.discard().await;
    }
    announce(&changes.execute(progress).await?, &configuration, is_first).await
}

async fn announce(
    deployed: &Deployed,
    configuration: &Configuration,
    is_first: bool,
) -> Result<()> {
    let (cx, mut steps) = (deployed.context(), Vec::new());
    println!("\nMuster is at {}\n", deployed.output(Setting::SiteUrl.name())?);
    if let Some(domain) = &configuration.domain {
        steps.push(format!(
            "Have a CNAME record lead from {} to {}",
            domain.name,
            deployed.output("DomainTarget")?
        ));
    }
    if is_first {
        steps.push(
            "Open the emails in which AWS asks to confirm the sender and the alarms' address."
                .into(),
        );
    }
    // Every run prints these, as an upgrade can need another scope, and a domain another callback.
    if configuration.has_alliance() {
        let callback = cx.sso()?.callback();
        let scopes = muster::doctor::scopes(&cx).await?.join("\n       ");
        steps.push(format!(
            "Make sure that the EVE application has the callback {callback} and these scopes:\n       {scopes}"
        ));
    }
    if is_first {
        steps.push(
            "Run `muster admin create --email ADDRESS`, log in, and follow the checklist.".into(),
        );
    }
    steps.push("Run `muster doctor`. It finds what AWS and others still hold back.".into());
    if is_first {
        steps.push("Run `muster doctor --live`. It tries the deployed functions.".into());
    }
    steps.iter().zip(1..).for_each(|(step, number)| println!("  {number}. {step}"));
    Ok(())
}
