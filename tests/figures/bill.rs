//! The monthly bill, from counted calls and AWS's list prices for us-east-1, in US dollars.

use muster_functions::operations;
use muster_shared::config::Module;
use muster_shared::operation::{Concurrency, Operation, Trigger};
use muster_tests::prelude::*;

use crate::activities::{self, Counts, HOURS};
use crate::rounded;

const MILLION: f64 = 1e6;
/// Assumed for an invocation, and for each call that it makes.
const SECONDS: f64 = 0.02;
/// Of an HTTP function. Workers have less, and are counted as if they had as much.
const GIGABYTES: f64 = 1.0;
/// Lambda keeps five pollers on a queue whose concurrency is capped, and otherwise goes down to two.
const POLLERS_WITH_CAP: f64 = 5.0;
const POLLERS_WITHOUT_CAP: f64 = 2.0;
/// An idle poller asks every 20 seconds.
const POLLS: f64 = HOURS * 180.0;

pub async fn monthly(site: &Site) -> Value {
    let activities = activities::count(site).await;
    let mut figures = json!({});
    for (name, members) in [("100", 100.0), ("1k", 1000.0), ("50k", 50_000.0)] {
        let mut counts = Counts::new();
        activities.iter().for_each(|activity| activity.add_month(members, &mut counts));
        let lines = lines(&counts, members);
        figures[format!("monthly_usd_{name}")] = rounded(lines.iter().map(|(_, cost)| cost).sum());
        figures[format!("bill_{name}")] =
            lines.into_iter().map(|(line, cost)| (line, rounded(cost))).collect();
    }
    figures
}

/// Less the allowances that every account has each month for good.
fn lines(counts: &Counts, members: f64) -> Vec<(&'static str, f64)> {
    let of = |start: &str| {
        counts
            .iter()
            .filter(|(action, _)| action.starts_with(start))
            .map(|(_, count)| count)
            .sum::<f64>()
    };
    let over = |free: f64, used: f64| (used - free).max(0.0);
    let calls: f64 =
        counts.iter().filter(|(action, _)| action.contains(':')).map(|(_, count)| count).sum();
    let resources = resources();
    let number = |kind: &str| resources.iter().filter(|it| it["Type"] == kind).count() as f64;
    let pollers: f64 = operations(&Module::all()).map(pollers).sum();
    let gigabyte_seconds = (of("invoked") + calls) * SECONDS * GIGABYTES;
    vec![
        ("kms_keys", number("AWS::KMS::Key")),
        ("kms_calls", over(20_000.0, of("kms:")) * 0.03 / 10_000.0),
        (
            "secrets",
            number("AWS::SecretsManager::Secret") * 0.4 + of("secretsmanager:") * 0.05 / 10_000.0,
        ),
        ("sqs", over(MILLION, pollers * POLLS + of("sqs:") + 2.0 * of("queue")) * 0.4 / MILLION),
        // A year's data is taken as 100 kB for each member, and recovery doubles its price.
        (
            "dynamodb",
            (of("read units") * 0.125 + of("write units") * 0.625) / MILLION
                + members * 1e-4 * 0.45,
        ),
        (
            "lambda",
            over(MILLION, of("invoked")) * 0.2 / MILLION
                + over(400_000.0, gigabyte_seconds) * 0.000_016_666_7,
        ),
        ("gateway", of("http") / MILLION),
        ("mail", of("ses:") * 0.16 / 1000.0),
        ("cognito", over(10_000.0, members) * 0.015),
        (
            "cloudwatch",
            over(10.0, number("AWS::CloudWatch::Alarm")) * 0.1
                + over(5.0, of("invoked") * 400e-9) * 0.53,
        ),
    ]
}

fn pollers(operation: &Operation) -> f64 {
    match operation.trigger {
        Trigger::Queue { concurrency: Concurrency::AtMost(_), .. } => POLLERS_WITH_CAP,
        Trigger::Queue { concurrency: Concurrency::Unlimited, .. } => POLLERS_WITHOUT_CAP,
        _ => 0.0,
    }
}

fn resources() -> Vec<Value> {
    let templates = muster::deploy::blueprint(&Module::all()).templates().into_iter();
    templates
        .flat_map(|(_, template)| template["Resources"].as_object().unwrap().clone().into_values())
        .collect()
}
