//! What every area of Muster shares: the model and its rules, storage, the adapters for AWS and
//! the game, and the frame in which operations are declared.

pub mod aws;
mod concurrency;
pub mod config;
mod context;
mod error;
pub mod game;
pub mod home;
pub mod https;
mod jwks;
pub mod model;
pub mod operation;
#[cfg(test)]
mod parser_tests;
pub mod store;
pub mod values;

pub use concurrency::{for_each, for_each_limited};
pub use context::Context;
pub use error::{Error, Problem, Result};

/// The names that nearly every operation's file uses.
pub mod prelude {
    pub use jiff::{SignedDuration, Timestamp};
    pub use schemars::JsonSchema;
    pub use serde::{Deserialize, Serialize};

    pub use crate::model::{Account, AccountId, Actor, Event, Fact};
    pub use crate::operation::{
        Administrator, AllianceMember, Anyone, Area, Concurrency, CorporationLeader, Endpoint,
        IdPath, Job, Json, Leader, LoggedIn, Member, Need, OpHost, Operation, Params, Pinger,
        Route, Scheduled, Staff, StandingsManager, Subscriber, WithCookie, Worker,
    };
    pub use crate::store::{Change, InBackup, Item, Key, Stored, retry_on_conflict};
    pub use crate::{Context, Error, Result, for_each, for_each_limited};
}
