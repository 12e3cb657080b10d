//! The seeded trial behind the rates in docs/tracing.md. The pings are invented.
//!
//! `cargo test -p muster-marks --test trial -- --nocapture` prints them.

use muster_marks::{Codeword, Finding, MarkKey, Medium, Plan, Verdict};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

const RECIPIENTS: usize = 5000;

struct Ping {
    typed: &'static str,
    plan: Plan,
    codewords: Vec<Codeword>,
}

impl Ping {
    fn copy(&self, recipient: usize, medium: Medium) -> String {
        self.plan.render(&self.codewords[recipient], medium)
    }
}

fn pings(recipients: usize) -> Vec<Ping> {
    let ping = |typed: &'static str| {
        let (plan, key) =
            (Plan::new(typed, recipients).expect("a sound ping"), MarkKey::new(typed.as_bytes()));
        let codewords = (0..recipients).map(|who| plan.codeword(&key, &who.to_string())).collect();
        Ping { typed, plan, codewords }
    };
    include_str!("pings.txt").lines().map(ping).collect()
}

/// As a leader would: without knowing which ping it was.
fn trace(pings: &[Ping], leak: &str) -> Verdict<usize> {
    let readings: Vec<_> =
        pings.iter().filter_map(|ping| Some((ping, ping.plan.read(leak)?))).collect();
    Verdict::of(
        readings
            .iter()
            .flat_map(|(ping, reading)| ping.codewords.iter().map(|c| reading.fit(c)).enumerate()),
    )
}

fn through_chat(copy: &str) -> String {
    let visible = copy.replace(['\u{200b}', '\u{2060}', '\u{2062}', '\u{2063}'], "");
    format!("[19:02:11] Some Spy > {}", Vec::from_iter(visible.split_whitespace()).join(" "))
}

fn without_tag(copy: &str) -> &str {
    copy.rsplit_once(" #").map_or(copy, |(text, _)| text)
}

#[derive(Debug, Default)]
struct Tally {
    trials: usize,
    named_source: usize,
    named_innocent: usize,
    shortlist_with_source: usize,
    shortlist_without: usize,
}

/// Runs trials in which `leak` gives a leaked text and those whose copies went into it.
fn run(
    name: &str,
    pings: &[Ping],
    shortest: usize,
    trials: usize,
    leak: impl Fn(&Ping, [usize; 2], &mut StdRng) -> (String, usize),
) -> Tally {
    let (mut random, mut tally) = (StdRng::seed_from_u64(1), Tally { trials, ..Tally::default() });
    let eligible = pings.iter().filter(|ping| ping.typed.chars().count() >= shortest);
    for ping in eligible.cycle().take(trials) {
        let pair = [(); 2].map(|()| random.random_range(0..ping.codewords.len()));
        let (text, guilty) = leak(ping, pair, &mut random);
        let verdict = trace(pings, &text);
        let found = verdict.suspects.iter().any(|suspect| pair[..guilty].contains(&suspect.copy));
        match (verdict.finding, found) {
            (Finding::Named, true) => tally.named_source += 1,
            (Finding::Named, false) => tally.named_innocent += 1,
            (Finding::Shortlist, true) => tally.shortlist_with_source += 1,
            (Finding::Shortlist, false) => tally.shortlist_without += 1,
            (Finding::NotEnoughEvidence, _) => {}
        }
    }
    println!("{name}: {tally:?}");
    assert_eq!(tally.named_innocent, 0, "{name}");
    tally
}

#[test]
fn a_pasted_copy_names_its_recipient() {
    let pings = pings(RECIPIENTS);
    println!("tag lengths: {:?}", Vec::from_iter(pings.iter().map(|ping| ping.plan.tag_length)));
    for (name, medium) in [("exact SMS", Medium::Sms), ("exact, other channels", Medium::Unicode)] {
        let tally = run(name, &pings, 0, 1000, |ping, [who, _], _| (ping.copy(who, medium), 1));
        assert_eq!(tally.named_source, tally.trials);
    }
    let tally = run("through chat", &pings, 100, 1000, |ping, [who, _], _| {
        (through_chat(&ping.copy(who, Medium::Unicode)), 1)
    });
    assert!(tally.named_source * 100 >= tally.trials * 95);
}

#[test]
fn no_innocent_is_named_in_10_000_trials() {
    let pings = pings(RECIPIENTS);
    let words = |text: String| Vec::from_iter(text.split(' ').map(str::to_owned));
    run("unmarked", &pings, 0, 2500, |ping, _, random| {
        // The same words under another key are as good as an invented leak.
        let forged =
            ping.plan.codeword(&MarkKey::new(b"another"), &random.random::<u64>().to_string());
        (
            if random.random() {
                ping.typed.into()
            } else {
                ping.plan.render(&forged, Medium::Sms)
            },
            0,
        )
    });
    run("cut", &pings, 0, 2500, |ping, [who, _], random| {
        let copy = Vec::from_iter(ping.copy(who, Medium::Sms).chars());
        let length = random.random_range(copy.len() / 3..copy.len());
        (copy.iter().skip(random.random_range(0..=copy.len() - length)).take(length).collect(), 1)
    });
    run("retyped", &pings, 0, 2500, |ping, [who, _], random| {
        let copy =
            without_tag(&ping.copy(who, Medium::Sms)).to_lowercase().replace([';', '!', '.'], "");
        let kept = words(copy).into_iter().filter(|_| random.random_ratio(9, 10));
        (Vec::from_iter(kept).join(" "), 1)
    });
    run("two copies mixed", &pings, 0, 2500, |ping, pair, random| {
        let [first, second] = pair.map(|who| words(through_chat(&ping.copy(who, Medium::Sms))));
        let mixed = first.into_iter().zip(second).map(|(a, b)| if random.random() { a } else { b });
        (Vec::from_iter(mixed).join(" "), 2)
    });
}

#[test]
fn without_its_tag_a_copy_still_gives_a_lead() {
    for recipients in [60, RECIPIENTS] {
        let leak = |ping: &Ping, [who, _]: [usize; 2], _: &mut StdRng| {
            (through_chat(without_tag(&ping.copy(who, Medium::Sms))), 1)
        };
        let tally =
            run(&format!("tag removed, of {recipients}"), &pings(recipients), 100, 1000, leak);
        assert!((tally.named_source + tally.shortlist_with_source) * 2 > tally.trials);
    }
}
