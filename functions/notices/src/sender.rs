//! Sends one text, within the caps and at the account's pace.

use std::time::{Duration, Instant};

use muster_shared::aws::TextReply;
use muster_shared::config::Setting;
use muster_shared::model::{Outcome, Phone, SkipReason, SmsSettings};
use muster_shared::prelude::*;
use muster_shared::store::Bookkeeping;

/// How long a sender has a batch or a code to itself. Longer than the function may run.
pub const LEASE: SignedDuration = SignedDuration::from_secs(45);
/// After this long a job starts no new attempt, and puts the rest of itself back in the queue.
const WORKING_TIME: Duration = Duration::from_secs(15);

pub struct Sender<'a> {
    cx: &'a Context,
    pub settings: SmsSettings,
    deadline: Instant,
}

/// Counts texts for a day, or segments for a second.
#[derive(Serialize, Deserialize)]
struct Tally {
    name: String,
    count: u32,
    until: Timestamp,
}

impl<'a> Sender<'a> {
    pub const NEEDS: Need = Need::All(&[
        Need::SendTexts,
        Need::Open(Setting::PhoneKey),
        Need::read::<SmsSettings>(),
        Need::write::<Tally>(),
    ]);

    pub async fn new(cx: &'a Context) -> Result<Self> {
        Ok(Self {
            cx,
            settings: SmsSettings::load(cx).await?,
            deadline: Instant::now() + WORKING_TIME,
        })
    }

    /// `None` if the job's time ran out first. Then, as after an error, nothing was sent or counted.
    pub async fn send(
        &self,
        owner: AccountId,
        phone: &Phone,
        text: &str,
    ) -> Result<Option<Outcome>> {
        if self.deadline <= Instant::now() {
            return Ok(None);
        }
        if self.count_for_today(owner, phone, 1).await?
            > self.settings.daily_texts_per_person.into()
        {
            return Ok(Some(Outcome::Skipped(SkipReason::DailyCap)));
        }
        let outcome = self.publish(owner, phone, text).await;
        if outcome.as_ref().is_ok_and(Option::is_some) {
            return outcome;
        }
        // Otherwise the retries would use up the daily cap, and then pass for a skipped text.
        self.count_for_today(owner, phone, -1).await?;
        outcome
    }

    async fn publish(
        &self,
        owner: AccountId,
        phone: &Phone,
        text: &str,
    ) -> Result<Option<Outcome>> {
        let number = phone.open(self.cx, owner).await?;
        let mut pause = Duration::from_millis(100);
        while self.wait_for_turn(text).await? {
            match self.cx.texts().send(&number, text).await? {
                TextReply::Accepted => return Ok(Some(Outcome::Accepted)),
                TextReply::RepliedStop => {
                    return Ok(Some(Outcome::Skipped(SkipReason::RepliedStop)));
                }
                TextReply::Refused => return Ok(Some(Outcome::Failed)),
                TextReply::TryLater => tokio::time::sleep(pause).await,
            }
            pause = (pause * 2).min(Duration::from_secs(2));
        }
        Ok(None)
    }

    /// The higher of the account's count and the number's, as either can outlive the other.
    async fn count_for_today(&self, owner: AccountId, phone: &Phone, amount: i64) -> Result<i64> {
        let day = self.cx.now().strftime("%F");
        let [account, number] =
            [owner.to_string(), phone.hash.to_string()].map(|who| format!("{day}/{who}"));
        Ok(self.add(account, amount).await?.max(self.add(number, amount).await?))
    }

    /// All senders share each second's allowance. False if the job's time ran out first.
    async fn wait_for_turn(&self, text: &str) -> Result<bool> {
        let segments = muster_marks::sms::segments(text) as i64;
        while Instant::now() < self.deadline {
            let second = self.cx.now().as_second();
            let taken = self.add(second.to_string(), segments).await?;
            // A text that is longer than the whole allowance goes alone.
            if taken <= segments.max(self.settings.segments_per_second.into()) {
                return Ok(true);
            }
            let wait = (second + 1) * 1000 - self.cx.now().as_millisecond();
            tokio::time::sleep(Duration::from_millis(wait.try_into().unwrap_or(0))).await;
        }
        Ok(false)
    }

    async fn add(&self, name: String, amount: i64) -> Result<i64> {
        let until = self.cx.now() + SignedDuration::from_hours(24);
        self.cx.store()?.add(&Tally { name, count: 0, until }, amount).await
    }
}

impl Item for Tally {
    const KIND: &'static str = "TALLY";

    fn key(&self) -> Key<Self> {
        Key::of(&self.name)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.until)
    }
}

impl Bookkeeping for Tally {}
