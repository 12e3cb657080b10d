//! The whole product on one machine: the real templates and functions on an emulated AWS, with a
//! stand-in for the game. The tests run on it too.

mod data;
pub mod discord;
mod docker;
pub mod emulator;
mod front;
pub mod game;
pub mod mumble;
mod pages;
pub mod provider;
pub mod sample_service;
pub mod seed;
mod signer;
mod stack;
pub mod stripe;

use std::collections::BTreeMap;
use std::net::Ipv4Addr;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use anyhow::{Context as _, Result};
pub use docker::Docker;
use mumble::Mumble;
use muster_shared::config::{Module, Setting, Stage};
pub use seed::{Login, Seed};
pub use stack::Stack;
use tokio::net::TcpListener;
use tokio::task::JoinHandle;

use self::data::{DataFolder, Saved};
use self::emulator::{Emulator, Process};
use self::game::Game;
use crate::Progress;
use crate::artefact::Artefact;
use crate::deploy::{Deployed, Deployment};

const STACK: &str = "muster";
const BUCKET: &str = "muster-artefacts";

pub struct Options {
    pub port: u16,
    pub data: PathBuf,
    pub bootstrap: Option<PathBuf>,
    pub portal: Option<PathBuf>,
    pub modules: Vec<Module>,
    pub seed: Seed,
    pub progress: Progress,
    /// Have the emulator keep a list of what each function did, and save nothing.
    pub for_test: bool,
    /// Without one, there is no runner for container tests.
    pub docker: Option<Docker>,
}

pub struct Demo {
    pub url: String,
    pub stack: Arc<Stack>,
    data: DataFolder,
    process: Process,
    pub mumble: Option<Mumble>,
    front: JoinHandle<std::io::Result<()>>,
}

impl Demo {
    pub async fn start(options: Options) -> Result<Self> {
        let Options { port, ref modules, progress, .. } = options;
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await.with_context(|| {
            format!("port {port} is not free. Stop what uses it, or choose another with --port")
        })?;
        let url = format!("http://{}", listener.local_addr()?);
        let data = DataFolder::open(&options.data)?;
        let saved = data.load(modules)?;

        let python = emulator::install(progress).await?;
        let artefact = match (options.bootstrap.as_deref(), options.portal.as_deref()) {
            (None, Some(portal)) if options.for_test => {
                Artefact::for_test(portal, progress).await?
            }
            (bootstrap, portal) => Artefact::for_this_machine(bootstrap, portal, progress).await?,
        };
        let starting = Emulator::start(&python, &data, &options);
        let (emulator, process) = progress.step("Starting the emulator", starting).await?;
        let deployed = deploy(&emulator, &url, &options, artefact).await?;

        let world = saved.as_ref().map(|saved| saved.world.clone());
        let stack = Arc::new(Stack {
            cx: deployed.context(),
            game: Arc::new(Game::new(&url, world.unwrap_or_default())?),
            api_id: deployed.output("Api")?.to_owned(),
            discord: Arc::new(discord::Discord::new(&url)),
            stripe: Default::default(),
            sample: Default::default(),
            provider: Default::default(),
            logins: OnceLock::new(),
            emulator,
        });
        data.write_environment(&stack)?;
        let front =
            tokio::spawn(axum::serve(listener, front::router(&url, stack.clone())).into_future());
        let logins = match saved {
            Some(saved) => {
                *stack.discord.posts() = saved.discord;
                *stack.discord.guild() = saved.guild;
                stack.sample.memory().key = saved.sample_key;
                saved.logins
            }
            None => progress.step("Seeding", options.seed.plant(&stack)).await?,
        };
        stack.logins.get_or_init(|| logins);
        let wants_voice = options.seed == Seed::Full && modules.contains(&Module::Alliance);
        let mut mumble = None;
        if wants_voice && Mumble::program().is_some() {
            mumble = Some(progress.step("Starting Mumble", start_mumble(&stack, &data)).await?);
        }
        Ok(Self { url, stack, data, process, mumble, front })
    }

    /// Waits until a part of the demo dies, and says which.
    pub async fn failure(&mut self) -> anyhow::Error {
        self.process.failure().await
    }

    /// Only this saves the data: the emulator writes its state at shutdown.
    pub async fn stop(self) -> Result<()> {
        self.process.stop().await?;
        self.front.abort();
        if let Some(mumble) = self.mumble {
            mumble.stop().await?;
        }
        self.data.save(&Saved::of(&self.stack))
    }
}

/// The operator's way into the demo that runs on this data folder.
pub async fn find(data: &Path) -> Result<Deployed> {
    let not_running = || format!("no demo is running on {}", data.display());
    let aws = emulator::operator(&data::endpoint(data).with_context(not_running)?).await;
    Deployed::open(&aws, STACK).await.with_context(not_running)
}

/// Its ports and secrets are new at each start, and its accounts and channels stay.
async fn start_mumble(stack: &Stack, data: &DataFolder) -> Result<Mumble> {
    let folder = data.join("mumble");
    let is_new = !folder.exists();
    Mumble::set_up(&stack.cx, &folder).await?;
    let mumble = Mumble::start(&stack.cx, &folder).await?;
    if is_new {
        Mumble::furnish(&stack.cx).await?;
    }
    stack.reconcile_voice().await?;
    Ok(mumble)
}

async fn deploy(
    emulator: &Emulator,
    url: &str,
    Options { modules, docker, progress, .. }: &Options,
    artefact: Artefact,
) -> Result<Deployed> {
    let mut parameters = BTreeMap::from([
        (Setting::Stage.name(), Stage::Demo.to_string()),
        (Setting::SiteName.name(), "Muster".into()),
        (Setting::SiteUrl.name(), url.into()),
        (Setting::MailFrom.name(), "muster@example.org".into()),
        (Setting::SsoUrl.name(), emulator.endpoint().into()),
    ]);
    if modules.contains(&Module::Alliance) {
        parameters.extend([
            (Setting::SiteName.name(), seed::ALLIANCE.into()),
            (Setting::GameSsoUrl.name(), format!("{url}{}", game::SSO_PATH)),
            (Setting::GameEsiUrl.name(), format!("{url}{}", game::ESI_PATH)),
            (Setting::DiscordUrl.name(), format!("{url}{}", discord::PATH)),
            (Setting::GameClientId.name(), game::CLIENT_ID.into()),
            ("GameClientSecret", game::CLIENT_SECRET.into()),
        ]);
    }
    if modules.contains(&Module::Services) {
        parameters.insert(Setting::StripeUrl.name(), format!("{url}{}", stripe::PATH));
    }
    if modules.contains(&Module::Library) && docker.is_none() {
        parameters.insert(Setting::TestRunner.name(), "none".into());
    }
    let parameters = parameters.into_iter().map(|(name, value)| (name, Some(value))).collect();
    let deployment = Deployment { stack: STACK, bucket: BUCKET, modules, artefact, parameters };
    match deployment.prepare(emulator.aws(), *progress).await? {
        Some(changes) => changes.execute(*progress).await,
        None => Deployed::open(emulator.aws(), STACK).await,
    }
}
