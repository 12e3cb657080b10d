//! Tests that are generated from the catalogue, and so cover an operation from the day it is listed.

mod grid;
mod request;
mod world;

use std::collections::BTreeSet;

use muster_functions::operations;
use muster_shared::config::Module;
use muster_shared::operation::{Route, Rule, Trigger};
use muster_tests::prelude::*;

fn endpoints() -> impl Iterator<Item = (&'static str, Route, Rule)> {
    operations(&Module::all()).filter_map(|operation| match operation.trigger {
        Trigger::Http { route, rule, .. } => Some((operation.name, route, rule)),
        _ => None,
    })
}

/// A reviewed list: an operation that is open to all, or to the suspended, must be meant to be.
#[test]
fn only_these_operations_are_open_to_people_without_access() {
    let with = |wanted| {
        endpoints()
            .filter(move |(.., rule)| *rule == wanted)
            .map(|(name, ..)| name)
            .collect::<Vec<_>>()
    };
    let public = [
        "get-openapi",
        "get-site",
        "serve-portal",
        "get-registration",
        "register",
        "resume-registration",
        "inspect-email-link",
        "confirm-email-link",
        "log-in",
        "get-captcha",
        "start-password-reset",
        "open-password-reset",
        "finish-password-reset",
        "list-sso-providers",
        "start-sso-login",
        "log-in-with-sso",
        "start-eve-login",
        "register-character",
        "log-in-with-eve",
        "list-phone-countries",
        "unsubscribe",
        "open-unsubscribe-link",
        "get-calendar-feed",
        "discover-openid",
        "get-openid-keys",
        "authorize",
        "issue-tokens",
        "get-userinfo",
        "post-userinfo",
        "revoke-token",
        "receive-stripe-event",
    ];
    assert_eq!(with(Rule::Anyone), public);
    let repair = [
        "get-account-overview",
        "log-out",
        "get-me",
        "delete-account",
        "pass-second-factor",
        "list-characters",
        "add-character",
        "remove-character",
        "choose-main",
        "request-recheck",
    ];
    assert_eq!(with(Rule::LoggedIn), repair);
}

#[test]
fn a_role_reaches_only_the_kinds_of_item_that_its_operation_declares() {
    journey(async |site| {
        site.admin().await.me().await;
        let table = |partition| site.read_as("get-me", partition);
        assert_eq!(table("ACCOUNT#anyone").await, None);
        assert_eq!(table("TOKEN#anyone").await.as_deref(), Some("AccessDeniedException"));
    });
}

/// Every operation succeeds once, in its own role. A new one fails this until the tour calls it.
#[test]
fn every_operation_runs_through_the_deployed_stack() {
    journey(async |site| {
        muster_tests::tour::tour(site).await;
        let calls = site.calls().await;
        let ran = BTreeSet::from_iter(calls.iter().map(|call| call.operation()));
        let missed = Vec::from_iter(
            operations(&Module::all()).map(|op| op.name).filter(|name| !ran.contains(name)),
        );
        assert!(missed.is_empty(), "add these to the tour: {missed:?}");
    });
}

/// The benchmarks do the same at 50,000.
#[test]
fn no_list_page_reads_more_at_3000_members_than_at_500() {
    journey(async |site| {
        let [with_500, with_3000] = muster_tests::list_reads::at_two_sizes(site, 3000).await;
        assert!(with_500["list-members"] > 10, "{with_500:?}");
        assert_eq!(with_3000, with_500);
    });
}
