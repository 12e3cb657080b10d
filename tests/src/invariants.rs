//! What must hold after every journey, whatever it did.

use muster::demo::emulator::Backlog;
use serde::Deserialize;

use crate::{PASSWORD, Site, number};

/// The only kinds of item that may change without an audit event. Adding one needs a reason: it
/// must be a counter, a cache, a receipt or a bookmark, of which no person would want to be told.
pub const BOOKKEEPING: &[&str] = &[
    "ASSERTION",
    "BATCH",
    "CALL",
    "CALL_DUE",
    "CHECK",
    "CONNECTION",
    "CONTACT_READER",
    "CORPORATION",
    "DEPARTURE",
    "DISCORD_LINK",
    "ENROLMENT",
    "FAILURES",
    "GAME_BUDGET",
    "INBOX",
    "INCIDENT",
    "INDEXED",
    "LOGO",
    "LOOKOUT",
    "MEMBER_LIST",
    "METER",
    "METER_READING",
    "MUMBLE_GROUPS",
    "NOTIFICATION",
    "PASSWORD_CODE",
    "PHONE_CODE",
    "PLACEMENT",
    "PLACE_NAME",
    "POST",
    "READ_MARKS",
    "RECEIPT",
    "RECHECK",
    "RIGHT_OF_WAY",
    "SEEN",
    "SIGNING_KEY",
    "SLOTS",
    "SPENDING",
    "SUBSCRIPTION",
    "TALLY",
    "TEST_RUN",
    "TICKET",
    "TIMER",
    "TOKEN",
    "TOKEN_KEY",
    "TOKEN_LOAN",
    "UNREGISTERED",
    "UPLOAD",
    "USAGE",
    "VERDICTS",
    "VERIFICATION",
    "VOICE_LOCK",
    "VOICE_STATUS",
    "WEBHOOK_FAILURE",
    "WORD",
];

/// An invocation of a function, or a call that it made to AWS, as the emulator saw it.
#[derive(Debug, Deserialize)]
pub struct Call {
    function: String,
    pub action: String,
    /// The partition keys that a call to DynamoDB named.
    pub keys: Vec<String>,
    /// An invocation's log, or a queue message.
    pub text: Option<String>,
    /// For the actions "read units" and "write units".
    pub units: Option<u32>,
}

impl Call {
    pub fn operation(&self) -> &str {
        self.function.trim_start_matches("muster-")
    }

    pub fn is_write(&self) -> bool {
        !self.keys.is_empty()
            && !["dynamodb:GetItem", "dynamodb:BatchGetItem", "dynamodb:Query"]
                .contains(&&*self.action)
    }

    pub fn kinds(&self) -> impl Iterator<Item = &str> {
        self.keys.iter().filter_map(|key| key.split('#').next())
    }
}

impl Site {
    pub async fn calls(&self) -> Vec<Call> {
        self.idle().await;
        self.stack.emulator.read("/_trace").await.unwrap()
    }

    /// The calls that happen while `work` runs, and because of it.
    pub async fn calls_during(&self, work: impl Future) -> Vec<Call> {
        let before = self.calls().await.len();
        work.await;
        self.calls().await.split_off(before)
    }

    pub(crate) async fn check_invariants(&self) {
        let calls = self.calls().await;
        for call in calls.iter().filter(|call| call.is_write()) {
            let audited = call.kinds().any(|kind| kind == "EVENT");
            let exempt = call.kinds().all(|kind| BOOKKEEPING.contains(&kind));
            assert!(audited || exempt, "a change without an audit event: {call:?}");
        }

        let mut written =
            Vec::from_iter(calls.iter().filter_map(|call| call.text.as_deref())).join("\n");
        let errors: Vec<_> = written.lines().filter(|line| line.contains("\"ERROR\"")).collect();
        let dead = self.stack.emulator.read::<Backlog>("/_backlog").await.unwrap().dead;
        let is_expected = self.seen.lock().unwrap().expects_failures;
        assert!(
            is_expected || errors.is_empty() && dead == 0,
            "{dead} dead letters, and errors: {errors:#?}"
        );

        written += &serde_json::to_string(&self.items().await).unwrap();
        for secret in self.secrets().await {
            assert!(!written.contains(&secret), "{secret} is in a log, a message or the table");
        }
        self.check_no_number_is_in(&written).await;
    }

    async fn check_no_number_is_in(&self, written: &str) {
        let everything = format!("{written}{}", self.seen.lock().unwrap().replies);
        let texted = self.stack.emulator.texts().await.unwrap().into_iter().map(|text| text.to);
        let digits: Vec<_> = everything
            .split(|c: char| !c.is_ascii_digit() && !" -()".contains(c))
            .map(|run| run.replace([' ', '-', '(', ')'], ""))
            .filter(|run| run.len() >= 10)
            .collect();
        let digits = digits.join(",");
        for known in texted.chain((0..10).map(number)) {
            assert!(
                !digits.contains(&known[2..]),
                "{known} is in a reply, a log, a message or the table"
            );
        }
    }

    async fn secrets(&self) -> Vec<String> {
        let mut secrets = vec![PASSWORD.to_owned()];
        secrets.extend(self.seen.lock().unwrap().cookies.clone());
        secrets.extend(self.world().refresh_tokens().map(|(token, _)| token.to_owned()));
        for mail in self.stack.emulator.mails().await.unwrap() {
            secrets.extend(
                mail.body.lines().filter_map(|line| Some(line.split_once("/reset#")?.1.into())),
            );
            if mail.body.contains("/verify#") {
                secrets.push(format!("\"{}\"", crate::code_in(&mail.body)));
                secrets.push(crate::link_in(&mail.body)["token"].as_str().unwrap().to_owned());
            }
        }
        let texts = self.stack.emulator.texts().await.unwrap().into_iter();
        secrets.extend(
            texts
                .filter(|text| text.body.contains("your code"))
                .map(|text| format!("{} is", &text.body[..8])),
        );
        secrets
    }
}
