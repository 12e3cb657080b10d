use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};

use muster::Progress;
use muster::demo::emulator::Message;
use muster::demo::game::World;
use muster::demo::seed::Login;
use muster::demo::{Demo, Docker, Options, Seed, Stack};
use muster_membership::checks::Kind;
use muster_shared::config::Module;
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::browser::Seen;
use crate::{Browser, PASSWORD};

/// The real templates, deployed for one test with IAM enforced.
pub struct Site {
    pub url: String,
    pub stack: Arc<Stack>,
    pub(crate) seen: Arc<Mutex<Seen>>,
    pub(crate) data: PathBuf,
}

/// Runs a test on a stack with every module, and then holds the stack to the invariants.
pub fn journey(test: impl AsyncFnOnce(&Site)) {
    journey_with(&Module::all(), test);
}

pub fn journey_with(modules: &[Module], test: impl AsyncFnOnce(&Site)) {
    journey_on(|options| options.modules = modules.into(), test);
}

pub fn journey_on(adjust: impl FnOnce(&mut Options), test: impl AsyncFnOnce(&Site)) {
    let data = tempfile::tempdir().unwrap();
    let mut options = Options {
        bootstrap: None,
        port: 0,
        data: data.path().into(),
        portal: Some(portal_fixture()),
        modules: Module::all(),
        seed: Seed::Bare,
        progress: Progress::Hidden,
        for_test: true,
        docker: Some(stand_in_docker()),
    };
    adjust(&mut options);
    tokio::runtime::Runtime::new().unwrap().block_on(async {
        let demo = Demo::start(options).await.unwrap();
        let site = Site {
            url: demo.url.clone(),
            stack: demo.stack.clone(),
            seen: Arc::default(),
            data: data.path().into(),
        };
        test(&site).await;
        site.check_invariants().await;
        if let Some(folder) = std::env::var_os("SAMPLES") {
            site.keep_samples(folder.as_ref()).await;
        }
        demo.stop().await.unwrap();
    });
}

fn stand_in_docker() -> Docker {
    let path = format!(
        "{}/fixtures/docker:{}",
        env!("CARGO_MANIFEST_DIR"),
        std::env::var("PATH").unwrap()
    );
    Docker([("PATH", path)].into())
}

pub fn portal_fixture() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("fixtures/portal")
}

/// The emulator and the functions of the demo on a data folder, which they have in their environment.
pub fn processes_with(data: &Path, variable: &str) -> Vec<Pid> {
    let marker = format!("STATE_DIR={}/", data.canonicalize().unwrap().display());
    let ours = |entry: std::fs::DirEntry| {
        let environment =
            String::from_utf8(std::fs::read(entry.path().join("environ")).ok()?).ok()?;
        let id = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?);
        (environment.contains(&marker) && environment.contains(variable)).then_some(id)
    };
    std::fs::read_dir("/proc").unwrap().flatten().filter_map(ours).collect()
}

impl Site {
    pub fn browser(&self) -> Browser {
        Browser::new(&self.url, self.seen.clone())
    }

    pub async fn logged_in(&self, email: &str) -> Browser {
        let browser = self.browser();
        browser.log_in(email, PASSWORD).await.ok();
        browser
    }

    pub async fn admin(&self) -> Browser {
        self.logged_in("admin@example.org").await
    }

    /// One of the accounts that the seed has made.
    pub fn login_of(&self, role: &str) -> &Login {
        self.stack.logins().iter().find(|login| login.role == role).unwrap()
    }

    pub fn world(&self) -> MutexGuard<'_, World> {
        self.stack.game.world()
    }

    /// Lets the game's caches run out, and runs all checks to their end.
    pub async fn check(&self) {
        self.check_only(&[Kind::Affiliations, Kind::Grants]).await;
    }

    pub async fn check_only(&self, kinds: &[Kind]) {
        self.stack.check_now(kinds).await.unwrap();
    }

    /// Runs the schedule of checks, which does only what is due.
    pub async fn tick(&self) {
        self.stack.run_schedule().await.unwrap();
    }

    pub async fn fire(&self, operation: &str) {
        self.stack.fire(operation).await.unwrap();
        self.idle().await;
    }

    pub fn processes_of(&self, operation: &str) -> Vec<Pid> {
        processes_with(&self.data, &format!("_HANDLER={operation}\0"))
    }

    /// Ends this stack's processes of one operation, in the middle of whatever they do.
    pub fn kill(&self, operation: &str) {
        let running = self.processes_of(operation);
        assert!(!running.is_empty(), "{operation} is not running");
        running.into_iter().for_each(|process| kill(process, Signal::SIGKILL).unwrap());
    }

    /// Ends the time for which SQS hides the messages that a worker has taken.
    pub async fn redeliver(&self) {
        self.stack.emulator.read::<()>("/_redeliver").await.unwrap();
    }

    pub async fn idle(&self) {
        self.stack.emulator.idle().await.unwrap();
    }

    /// Every mail to an address, once all that is under way has been sent.
    pub async fn mails(&self, to: &str) -> Vec<Message> {
        self.idle().await;
        let mails = self.stack.emulator.mails().await.unwrap();
        mails.into_iter().filter(|mail| mail.to == to).collect()
    }

    pub async fn subjects(&self, to: &str) -> Vec<String> {
        self.mails(to).await.into_iter().filter_map(|mail| mail.subject).collect()
    }

    pub async fn last_mail(&self, to: &str) -> String {
        self.mails(to).await.pop().unwrap_or_else(|| panic!("no mail to {to}")).body
    }

    pub async fn cognito_users(&self) -> usize {
        let cognito = aws_sdk_cognitoidentityprovider::Client::new(self.stack.emulator.aws());
        let pool = self.stack.cx.config().get(muster_shared::config::Setting::UserPool).unwrap();
        cognito.list_users().user_pool_id(pool).send().await.unwrap().users().len()
    }
}
