//! The figures of docs/performance.md, taken of the executable that Lambda gets.

mod activities;
mod bill;
mod home;
mod memory;
mod runtime_api;
mod speed;
mod tls_front;

use std::path::PathBuf;
use std::process::Command;

use muster::demo::{Options, Seed};
use muster_tests::journey_on;
use muster_tests::prelude::*;

type Figures = serde_json::Map<String, Value>;

fn release(name: &str) -> PathBuf {
    std::env::current_exe()
        .unwrap()
        .ancestors()
        .nth(3)
        .unwrap()
        .join("lambda")
        .join(name)
        .join("bootstrap")
}

fn in_tests(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn built_portal() -> PathBuf {
    in_tests("../web/dist")
}

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

fn rounded(figure: f64) -> Value {
    json!((figure * 100.0).round() / 100.0)
}

/// An argument picks the measures that have it in their name.
fn measure(figures: &mut Figures, what: &str, seed: Seed, take: impl AsyncFnOnce(&Site) -> Value) {
    let mut picks =
        std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).peekable();
    if picks.peek().is_some() && !picks.any(|pick| what.contains(&pick)) {
        return;
    }
    eprintln!("Measuring {what}");
    let released = |options: &mut Options| {
        options.bootstrap = Some(release("bootstrap"));
        options.portal = Some(built_portal());
        options.seed = seed;
    };
    journey_on(released, async |site| {
        let taken = take(site).await;
        eprintln!("{taken}");
        figures.extend(taken.as_object().unwrap().clone());
    });
}

async fn first_load(site: &Site) -> Value {
    let browser = Command::new("node")
        .arg(in_tests("browser/clients/first-load.js"))
        .arg(&site.url)
        .output()
        .unwrap();
    assert!(browser.status.success(), "{}", String::from_utf8_lossy(&browser.stderr));
    json!({ "first_load_kib": rounded(serde_json::from_slice::<f64>(&browser.stdout).unwrap() / 1024.0) })
}

async fn list_reads(site: &Site) -> Value {
    let [with_500, with_50k] = muster_tests::list_reads::at_two_sizes(site, 50_000).await;
    let growing =
        with_50k.iter().filter(|(page, reads)| with_500[*page] < **reads).map(|(page, _)| *page);
    json!({ "pages_counted": with_500.len(), "pages_that_read_more_at_50k": Value::from_iter(growing) })
}

fn main() {
    let mut figures = Figures::new();
    measure(&mut figures, "a request and a cold start", Seed::Bare, speed::requests);
    measure(&mut figures, "the home page", Seed::Full, home::cpu);
    measure(&mut figures, "revalidation", Seed::Bare, speed::revalidation);
    measure(&mut figures, "memory", Seed::Bare, memory::peak);
    measure(&mut figures, "the reads of lists", Seed::Bare, list_reads);
    measure(&mut figures, "the bill", Seed::Bare, bill::monthly);
    measure(&mut figures, "the first load", Seed::Bare, first_load);
    if std::env::args().any(|argument| argument == "--json") {
        return println!("{}", json!(figures));
    }
    figures.iter().for_each(|(name, figure)| println!("{name:28} {figure}"));
}
