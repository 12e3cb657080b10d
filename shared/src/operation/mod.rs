//! The frame in which operations are declared.
//!
//! An operation is a type that implements [`Endpoint`], [`Subscriber`], [`Worker`] or
//! [`Scheduled`]. Its area lists it as an [`Operation`], and from those lists come the
//! CloudFormation, the IAM policies, the OpenAPI document and the authorization tests.

mod background;
mod caller;
mod confirming;
mod cookies;
mod endpoint;
mod input;
mod need;
mod output;
mod visitor;

pub use background::{Concurrency, Job, Scheduled, StreamConsumer, Subscriber, Worker};
pub use caller::{
    Administrator, AllianceMember, Anyone, Caller, CorporationLeader, Enrolling, HalfLoggedIn,
    Leader, LoggedIn, Member, OpHost, Pinger, Rule, Staff, StandingsManager,
};
pub use cookies::{Cookie, Cookies, SetCookie};
pub use endpoint::{Contract, Endpoint, HttpRequest, HttpResponse, Route};
use futures::future::LocalBoxFuture;
pub use input::{IdPath, Input, Json, LargeJson, Params};
use jiff::SignedDuration;
pub use need::Need;
pub use output::{Document, Output, Redirect, WithCookie};
use schemars::SchemaGenerator;
pub use visitor::EDGE_HEADER;

use crate::config::Module;
use crate::model::Fact;
use crate::{Context, Result};

#[derive(Clone, Copy)]
pub struct Invocation<'a> {
    /// Lambda's. It is on each line of the log.
    pub request_id: &'a str,
    /// As JSON.
    pub event: &'a str,
}

/// Gives the reply, as JSON.
type Handler = for<'a> fn(&'a Context, Invocation<'a>) -> LocalBoxFuture<'a, Result<String>>;

/// Operations that are deployed together, as one nested stack.
pub struct Area {
    pub name: &'static str,
    /// `None` for the core, which is always on.
    pub module: Option<Module>,
    pub operations: &'static [Operation],
}

pub struct Operation {
    /// Also the `Handler` of its Lambda function.
    pub name: &'static str,
    pub summary: &'static str,
    pub trigger: Trigger,
    needs: [&'static [Need]; 2],
    handler: Handler,
}

#[derive(Clone, Copy)]
pub enum Trigger {
    Http {
        route: Route,
        rule: Rule,
        contract: fn(&mut SchemaGenerator) -> Contract,
    },
    /// Its own queue.
    Queue {
        feed: Feed,
        time_limit: SignedDuration,
        concurrency: Concurrency,
    },
    /// The events on the table's stream.
    Stream,
    Schedule {
        every: SignedDuration,
    },
}

/// What comes into a queue, beside the jobs that operations send to it.
#[derive(Clone, Copy)]
pub enum Feed {
    Jobs,
    /// The events for which this says yes.
    Events(fn(&Fact) -> bool),
    /// What SES tells of bounces and complaints.
    MailFeedback,
}

impl Operation {
    /// All the AWS access of its function, with what it takes to check the caller.
    pub fn needs(&self) -> Vec<Need> {
        self.needs.iter().flat_map(|needs| Need::flatten(needs)).collect()
    }

    pub async fn invoke(&self, cx: &Context, invocation: Invocation<'_>) -> Result<String> {
        (self.handler)(cx, invocation).await
    }
}

impl Trigger {
    pub fn has_dead_letters(&self) -> bool {
        matches!(self, Self::Queue { .. } | Self::Stream)
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Http { .. } => "http",
            Self::Queue { .. } => "queue",
            Self::Stream => "stream",
            Self::Schedule { .. } => "schedule",
        }
    }
}
