use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::credit::LedgerEntry;
use super::meter::{Meter, Reading};
use super::statement::{Line, Usage, lines, usage};
use super::terms::{Currency, Terms};
use crate::prelude::*;

pub struct GetStatement;

#[derive(Deserialize, JsonSchema)]
pub struct StatementQuery {
    id: ServiceId,
    /// Any day of it. This month if left out.
    month: Option<Date>,
}

/// Amounts are in minor units.
#[derive(Serialize, JsonSchema)]
pub struct Statement {
    currency: Currency,
    /// As it is now, whichever month this is.
    balance: i64,
    /// Whether the team has been warned of that.
    low: bool,
    /// As it is now.
    price_per_call: u32,
    /// Whether credit can be bought through Stripe.
    has_stripe: bool,
    /// Its first day.
    month: Date,
    opening_balance: i64,
    /// Oldest first.
    lines: Vec<Line>,
    /// The days with calls to the server API.
    production: Vec<Usage>,
    sandbox: Vec<Usage>,
}

impl Endpoint for GetStatement {
    const NAME: &str = "get-statement";
    const SUMMARY: &str = "Show a Service's balance, and one month of its ledger and usage";
    const ROUTE: Route = Route::get("/api/services/{id}/statement");
    const NEEDS: &[Need] = &[
        Service::READ,
        Need::read::<Terms>(),
        Need::read::<LedgerEntry>(),
        Need::read::<Meter>(),
        Need::read::<Reading>(),
    ];
    type Caller = Member;
    type Request = Params<StatementQuery>;
    type Response = Json<Statement>;

    async fn handle(
        cx: &Context,
        caller: Member,
        Params(query): Self::Request,
    ) -> Result<Self::Response> {
        let service = Service::open(cx, &caller, query.id, Privilege::Inspect).await?;
        let (terms, entries, mut production, mut sandbox) = futures::try_join!(
            Terms::load(cx),
            cx.store()?.partition::<LedgerEntry>(Key::of(service.id)),
            usage_of(cx, service.client(Environment::Production)),
            usage_of(cx, service.client(Environment::Sandbox)),
        )?;
        let mut lines = lines(entries.into_iter().map(|entry| entry.item).collect(), &production);
        let month = query.month.unwrap_or(cx.now().to_zoned(TimeZone::UTC).date()).first_of_month();
        let balance = lines.last().map_or(0, |line| line.balance);
        let opening_balance =
            lines.iter().rfind(|line| line.day < month).map_or(0, |line| line.balance);
        lines.retain(|line| line.day.first_of_month() == month);
        for days in [&mut production, &mut sandbox] {
            days.retain(|usage| usage.day.first_of_month() == month);
        }
        let low = service.credit.is_low(balance);
        Ok(Json(Statement {
            currency: terms.currency,
            balance,
            low,
            price_per_call: terms.price_per_call,
            has_stripe: terms.stripe.is_some(),
            month,
            opening_balance,
            lines,
            production,
            sandbox,
        }))
    }
}

async fn usage_of(cx: &Context, client: Client) -> Result<Vec<Usage>> {
    let (readings, meter) = futures::try_join!(
        cx.store()?.partition::<Reading>(Key::of(client)),
        Meter::load(cx, client)
    )?;
    Ok(usage(readings.into_iter().map(|reading| reading.item.meter).collect(), meter))
}
