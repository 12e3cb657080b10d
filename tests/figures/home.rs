//! The processor time of a member's whole home page, against the floor's single request.

use muster_tests::prelude::*;

use crate::runtime_api::{Function, Lambda, get_event};
use crate::{median, rounded};

/// All that a returning browser asks for: it keeps the other files for a year.
pub const REQUESTS: [(&str, &str); 3] =
    [("serve-portal", "/"), ("get-me", "/api/me"), ("get-home", "/api/home")];
const ROUNDS: usize = 31;
/// The warm loads in one turn.
const LOADS: u32 = 20;

/// Functions, each with the event of its request.
struct Load(Vec<(Function, Value)>);

impl Load {
    async fn new(lambda: &Lambda<'_>, executable: &str, requests: &[(&str, Value)]) -> Self {
        let mut functions = Vec::new();
        for (handler, event) in requests {
            functions.push((lambda.function(executable, handler).await, event.clone()));
        }
        Self(functions)
    }

    /// Gives the processor time of all its processes since they started.
    async fn run(&mut self, times: u32) -> f64 {
        for _ in 0..times {
            for (function, event) in &mut self.0 {
                function.request(event).await;
            }
        }
        self.0.iter().map(|(function, _)| function.cpu_ms()).sum()
    }
}

/// Home and the floor take turns, so that whatever else the machine does meets both.
pub async fn cpu(site: &Site) -> Value {
    let member = site.logged_in(&site.login_of("member").email).await;
    let calls = site.calls_during(load_once(&member)).await;
    let reads = calls.iter().filter(|call| call.action.starts_with("dynamodb:")).count();

    let lambda = Lambda::new(site).await;
    let home = REQUESTS.map(|(handler, path)| (handler, get_event(&member, path)));
    let floor = [("floor", get_event(&member, "/api/me"))];
    let mut cold = [Vec::new(), Vec::new()];
    let mut warm = [Vec::new(), Vec::new()];
    for _ in 0..ROUNDS {
        for (at, (executable, requests)) in
            [("bootstrap", &home[..]), ("floor", &floor[..])].into_iter().enumerate()
        {
            let mut load = Load::new(&lambda, executable, requests).await;
            cold[at].push(load.run(1).await);
            let before = load.run(2).await;
            warm[at].push((load.run(LOADS).await - before) / f64::from(LOADS));
        }
    }
    let [home_cold, floor_cold] = cold.map(median);
    let [home_warm, floor_warm] = warm.map(median);
    json!({
        "home_cpu_ms": rounded(home_warm),
        "home_floor_cpu_ms": rounded(floor_warm),
        "home_cpu_ratio": rounded(home_warm / floor_warm),
        "home_cold_cpu_ms": rounded(home_cold),
        "home_floor_cold_cpu_ms": rounded(floor_cold),
        "home_cold_cpu_ratio": rounded(home_cold / floor_cold),
        "home_dynamodb_calls": reads,
    })
}

/// An empty page would be cheap, so every section must have something in it.
async fn load_once(member: &Browser) {
    member.me().await;
    let home = member.get("/api/home").await.ok();
    for section in ["/next_ops", "/latest_pings", "/unread_boards", "/library/collections"] {
        assert!(home.pointer(&format!("{section}/0")).is_some(), "{section} is empty: {home}");
    }
}
