//! Tells a member, once, that the grace period for a rejected token has begun.

use muster_shared::game::CharacterId;
use muster_shared::model::{CheckPolicy, Person, Rejection};
use muster_shared::prelude::*;

pub const NEEDS: Need = Need::All(&[Need::edit::<GraceNotice>(), Need::Record]);

/// Written together with the event, so that a settlement that runs again announces nothing twice.
#[derive(Serialize, Deserialize)]
struct GraceNotice {
    character: CharacterId,
    since: Timestamp,
    until: Timestamp,
}

pub async fn announce(cx: &Context, rejection: &Rejection, policy: &CheckPolicy) -> Result<()> {
    let until = rejection.since + policy.grace();
    let notice = GraceNotice { character: rejection.character, since: rejection.since, until };
    if cx.store()?.get(notice.key()).await?.is_some() {
        return Ok(());
    }
    let character = rejection.name.clone();
    let subject = Person { id: rejection.account, name: character.clone() };
    let mut change = Change::by(Actor::System, cx.now());
    change.create(&notice);
    change.record(subject, Fact::GraceStarted { character, until });
    cx.store()?.commit(change).await
}

impl Item for GraceNotice {
    const KIND: &'static str = "GRACE_NOTICE";
    const IN_BACKUP: InBackup = InBackup::LeftOut;

    fn key(&self) -> Key<Self> {
        Key::new(self.character, self.since)
    }

    fn discard_at(&self) -> Option<Timestamp> {
        Some(self.until)
    }
}
