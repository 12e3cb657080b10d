//! What the tests stand on: a deployed stack of their own, and browsers to visit it with.

mod browser;
mod discord;
mod faults;
mod invariants;
mod leaders;
pub mod library;
mod life;
pub mod list_reads;
mod multitude;
mod mumble;
mod people;
mod samples;
pub mod security;
pub mod services;
mod site;
mod table;
pub mod tour;

pub use browser::{Browser, Reply};
pub use faults::FaultCounts;
pub use invariants::{BOOKKEEPING, Call};
pub use leaders::number;
pub use mumble::{ClientState, MumbleClient, MumbleLogin};
pub use muster::demo::seed::PASSWORD;
pub use people::{Pilot, code_in, link_in};
pub use site::{Site, journey, journey_on, journey_with, portal_fixture, processes_with};

pub mod prelude {
    pub use futures::future::join_all;
    pub use jiff::SignedDuration;
    pub use muster::demo::game::Trouble;
    pub use muster::demo::seed::NPC_CORPORATION;
    pub use muster_membership::checks::Kind;
    pub use serde_json::{Value, json};

    pub use crate::life::{new_id, op_details, this_week};
    pub use crate::{
        Browser, PASSWORD, Pilot, Reply, Site, code_in, journey, journey_with, link_in, number,
    };

    pub fn minutes(count: i64) -> SignedDuration {
        SignedDuration::from_mins(count)
    }

    pub fn hours(count: i64) -> SignedDuration {
        SignedDuration::from_hours(count)
    }

    /// One field of each element of an array, as text.
    pub fn column(rows: &Value, field: &str) -> Vec<String> {
        let text = |row: &Value| row[field].as_str().map_or(row[field].to_string(), str::to_owned);
        rows.as_array().expect("an array").iter().map(text).collect()
    }

    /// The statuses of replies that raced, in order.
    pub fn statuses(replies: &[Reply]) -> Vec<u16> {
        let mut statuses: Vec<_> = replies.iter().map(|reply| reply.status).collect();
        statuses.sort();
        statuses
    }
}
