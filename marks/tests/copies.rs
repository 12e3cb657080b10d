//! What marks may never do to a text.

use muster_marks::{Finding, MarkKey, Medium, Plan, Verdict, sms};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const UNTOUCHABLE: &[&str] = &[
    "19:00",
    "1DQ1-A",
    "jita",
    "Old Man Star",
    "The Forge",
    "Vale of the Silent",
    "5 more",
    "1,500",
    "3.5b",
    "https://example.org/a?b=c!",
    "tonight",
    "[fc]",
];
const OTHERS: &[&str] = &[
    "please",
    "bring",
    "your",
    "ships,",
    "until",
    "We",
    "need",
    "everyone.",
    "go!",
    "why?",
    "-",
    "...",
    "{form up|assemble}",
    "{now!|quick}",
    "it's",
    "\n",
    "€",
    "é",
];

fn text() -> impl Strategy<Value = Vec<&'static str>> {
    let word = prop_oneof![
        20 => prop::sample::select(OTHERS),
        8 => prop::sample::select(UNTOUCHABLE),
        1 => prop::sample::select(&["ж", "🚀"][..]),
    ];
    prop::collection::vec(word, 1..60)
        .prop_filter("not blank", |words| words.iter().any(|word| *word != "\n"))
}

fn copy(plan: &Plan, recipient: u32, medium: Medium) -> String {
    plan.render(&plan.codeword(&MarkKey::new(b"key"), &recipient.to_string()), medium)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn numbers_times_places_and_links_stay_as_typed(words in text(), recipient: u32) {
        let copy = copy(&Plan::new(&words.join(" "), 5000).expect("sound"), recipient, Medium::Unicode);
        for kept in UNTOUCHABLE {
            let typed = words.iter().filter(|word| *word == kept).count();
            prop_assert_eq!(copy.matches(kept).count(), typed, "{} in {}", kept, copy);
        }
        for link in copy.split_whitespace().filter(|word| word.contains("://")) {
            prop_assert_eq!(link, "https://example.org/a?b=c!");
        }
    }

    #[test]
    fn a_copy_keeps_its_encoding_and_its_announced_segments(words in text(), recipient: u32) {
        let typed = words.join(" ");
        let plan = Plan::new(&typed, 5000).expect("sound");
        let copy = copy(&plan, recipient, Medium::Sms);
        prop_assert_eq!(copy.chars().all(sms::is_gsm), typed.chars().all(sms::is_gsm));
        prop_assert!(sms::segments(&copy) <= plan.segments);
        let longest = typed.replace("{form up|assemble}", "assemble").replace("{now!|quick}", "quick");
        prop_assert!(plan.segments <= sms::segments(&longest) + usize::from(plan.tag_adds_segment));
    }

    #[test]
    fn every_channel_shows_the_same_copy(words in text(), recipient: u32) {
        let plan = Plan::new(&words.join(" "), 50).expect("sound");
        let visible = copy(&plan, recipient, Medium::Unicode).replace(['\u{200b}', '\u{2060}', '\u{2062}', '\u{2063}'], "");
        prop_assert_eq!(visible.trim_end(), copy(&plan, recipient, Medium::Sms));
    }

    #[test]
    fn an_exact_paste_of_any_text_names_its_recipient(words in text(), source in 0..20u32) {
        let (plan, key) = (Plan::new(&words.join(" "), 20).expect("sound"), MarkKey::new(b"key"));
        let reading = plan.read(&copy(&plan, source, Medium::Sms)).expect("its own copy");
        let verdict = Verdict::of((0..20u32).map(|who| (who, reading.fit(&plan.codeword(&key, &who.to_string())))));
        prop_assert_eq!((verdict.finding, verdict.suspects[0].copy), (Finding::Named, source));
    }

    #[test]
    fn no_text_makes_planning_or_reading_fail(typed in "[a-c{}|#.! \n\u{200b}é🚀]{0,30}", leak in "\\PC{0,60}") {
        if let Ok(plan) = Plan::new(&typed, 3) {
            let pasted = format!("{leak} {}", copy(&plan, 1, Medium::Unicode));
            prop_assert!(plan.read(&pasted).is_some());
        }
    }
}

/// Stored pings are traced by deriving their copies again, so this must never change.
#[test]
fn the_derivation_of_a_copy_is_fixed() {
    let plan = Plan::new("{Form up|Assemble} 19:00", 5000).expect("sound");
    assert_eq!(copy(&plan, 7, Medium::Sms), "Assemble 19:00! #6wggrm4d");
}
