mod admin;
mod backup;
mod catalogue;
mod demo;
mod deploy;
mod doctor;
mod init;
mod installation;
mod voice;

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::{Args, Parser};
use installation::Installation;
use muster::artefact::{Architecture, Artefact};
use muster::{Progress, configuration};
use muster_shared::config::Module;

/// A membership and access portal on AWS Lambda
#[derive(Parser)]
#[command(name = "muster", version)]
pub enum Command {
    /// Run the whole product on this machine, with an emulated AWS and a stand-in for the game
    Demo(demo::Arguments),
    /// Ask a few questions, and write a configuration
    Init {
        #[arg(long, value_name = "FILE", default_value = configuration::FILE)]
        config: PathBuf,
    },
    /// Install Muster on AWS, or upgrade it
    Deploy(deploy::Arguments),
    /// Find what stops an installation from working, and say how to fix it
    Doctor(doctor::Arguments),
    /// Write an installation's data and files to one zip
    Backup {
        /// [default: muster-DATE-TIME.zip]
        #[arg(long, value_name = "FILE")]
        out: Option<PathBuf>,
        #[command(flatten)]
        installation: Installation,
    },
    /// Replace an installation's data by a backup
    Restore {
        file: PathBuf,
        /// Accept that a backup of another installation carries no passwords, grants or phone numbers
        #[arg(long)]
        without_secrets: bool,
        /// Do not ask first
        #[arg(long, short)]
        yes: bool,
        #[command(flatten)]
        installation: Installation,
    },
    /// Build the zip that the functions run
    Artefact {
        /// x86_64 or arm64
        #[arg(long, default_value_t = Architecture::HERE)]
        architecture: Architecture,
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
    /// List the operations
    Operations {
        /// Print them as JSON
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        modules: Modules,
    },
    /// Write the CloudFormation templates
    Infra {
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        #[command(flatten)]
        modules: Modules,
    },
    /// Print the OpenAPI document
    Openapi {
        #[command(flatten)]
        modules: Modules,
    },
    /// Manage administrators
    #[command(subcommand)]
    Admin(admin::Command),
    /// Set up voice
    #[command(subcommand)]
    Voice(voice::Command),
}

#[derive(Args)]
pub struct Modules {
    /// Switch a module off [modules: alliance, services, library]
    #[arg(long, value_name = "MODULE", value_delimiter = ',')]
    without: Vec<Module>,
}

impl Modules {
    fn enabled(&self) -> Vec<Module> {
        Module::all().into_iter().filter(|module| !self.without.contains(module)).collect()
    }
}

impl Command {
    #[tokio::main]
    pub async fn run(self) -> Result<()> {
        match self {
            Self::Demo(arguments) => demo::run(arguments).await,
            Self::Init { config } => init::run(&config),
            Self::Deploy(arguments) => deploy::run(arguments).await,
            Self::Doctor(arguments) => doctor::run(arguments).await,
            Self::Backup { out, installation } => backup::take(installation, out).await,
            Self::Restore { file, without_secrets, yes, installation } => {
                backup::restore(installation, &file, yes, without_secrets).await
            }
            Self::Artefact { architecture, out } => {
                let (file, built) = (
                    out.join(architecture.file_name()),
                    Artefact::for_lambda(architecture, Progress::Shown).await?,
                );
                std::fs::write(&file, built.zip)
                    .with_context(|| format!("cannot write {}", file.display()))
            }
            Self::Operations { json, modules } => {
                catalogue::print_operations(&modules.enabled(), json)
            }
            Self::Infra { out, modules } => catalogue::write_templates(&modules.enabled(), &out),
            Self::Openapi { modules } => catalogue::print_openapi(&modules.enabled()),
            Self::Admin(command) => command.run().await,
            Self::Voice(command) => command.run().await,
        }
    }
}
