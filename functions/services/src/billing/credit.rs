use super::Meter;
use super::terms::Terms;
use crate::prelude::*;

/// The team is warned when this part is left of what it had after its last credit.
const WARNING_SHARE: i64 = 5;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Credit {
    /// The sum of its ledger entries.
    pub total: i64,
    /// The balance at which the team is warned.
    pub low_mark: i64,
    pub has_purchased: bool,
}

/// It is never changed. A mistake is put right by another.
#[derive(Clone, Serialize, Deserialize)]
pub struct LedgerEntry {
    pub service: ServiceId,
    /// Of the checkout or the request, so that neither is booked twice.
    pub id: String,
    pub at: Timestamp,
    pub source: Source,
    pub reference: String,
    pub amount: i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "LedgerSource")]
pub enum Source {
    Stripe,
    Invoice,
    /// A payment in kind.
    InGame,
    /// The only kind that can be negative. It counts as no purchase.
    Correction,
    /// A day's production calls.
    Calls,
}

impl Credit {
    /// A Service that has never bought any is not warned.
    pub fn is_low(&self, balance: i64) -> bool {
        self.has_purchased && balance <= self.low_mark
    }
}

impl Service {
    /// Its credit, less what its production calls have cost.
    pub async fn balance(&self, cx: &Context) -> Result<i64> {
        let meter = Meter::load(cx, self.client(Environment::Production)).await?;
        Ok(self.credit.total - meter.map_or(0, |meter| meter.spent))
    }
}

impl LedgerEntry {
    pub const BOOK: Need = Need::All(&[
        Service::EDIT,
        Need::edit::<Self>(),
        Need::edit::<Terms>(),
        Need::read::<Meter>(),
    ]);

    /// Does nothing if it is booked already. A Service that is removed still gets its entry.
    pub async fn book(self, cx: &Context, actor: Actor) -> Result<()> {
        retry_on_conflict(|| async {
            match cx.store()?.get(self.key()).await? {
                Some(booked) if booked.amount == self.amount => return Ok(()),
                Some(_) => {
                    return Err(Error::not_now(
                        "booked_otherwise",
                        "That is booked, with another amount.",
                    ));
                }
                None => {}
            }
            let mut change = Change::by(actor.clone(), self.at);
            let amount = Terms::fix_currency(cx, &mut change).await?.currency.format(self.amount);
            let before = Service::load(cx, self.service).await?;
            if let Some(before) = &before {
                change.write(Some(before), &self.applied_to(cx, before.item.clone()).await?);
            }
            change.create(&self);
            let name = before.map_or("a removed Service".into(), |service| service.item.name);
            let fact = ServiceFact::Credited { amount, reference: self.reference.clone() };
            change.announce(Fact::Service { service: self.service, name, fact });
            cx.store()?.commit(change).await
        })
        .await
    }

    async fn applied_to(&self, cx: &Context, mut service: Service) -> Result<Service> {
        service.credit.total += self.amount;
        let balance = service.balance(cx).await?;
        let credit = &mut service.credit;
        if balance < 0 && self.amount < 0 {
            return Err(
                Error::not_now("overdrawn", "That is more than the Service has left.").on("amount")
            );
        }
        if self.amount > 0 {
            credit.low_mark = balance / WARNING_SHARE;
        }
        credit.has_purchased |= self.source != Source::Correction;
        Ok(service)
    }
}

impl Item for LedgerEntry {
    const KIND: &'static str = "LEDGER";

    fn key(&self) -> Key<Self> {
        Key::new(self.service, &self.id)
    }
}
