use muster_shared::model::{Webhook, WebhookFailure};
use muster_shared::prelude::*;
use muster_shared::values::Secret;

pub struct SetOpWebhook;

#[derive(Deserialize, JsonSchema)]
pub struct OwnWebhookForm {
    /// The address that Discord gives under "Copy Webhook URL". Null removes it.
    webhook: Option<Secret>,
}

impl Endpoint for SetOpWebhook {
    const NAME: &str = "set-op-webhook";
    const SUMMARY: &str = "Have the caller's op notices posted to a Discord webhook of their own";
    const ROUTE: Route = Route::put("/api/me/op-webhook");
    const NEEDS: &[Need] = &[Account::EDIT, Webhook::SEAL, Need::write::<WebhookFailure>()];
    type Caller = AllianceMember;
    type Request = Json<OwnWebhookForm>;
    type Response = ();

    async fn handle(cx: &Context, caller: AllianceMember, Json(form): Self::Request) -> Result<()> {
        let webhook = match &form.webhook {
            Some(pasted) => Some(Webhook::seal(cx, pasted, caller.account.id.into()).await?),
            None => None,
        };
        let set = caller.edit_account(cx, |account, change| {
            account.notices.ops.webhook = webhook.clone();
            change.discard(Key::<WebhookFailure>::of(account.id));
            change.record(account.person(), Fact::OpWebhookSet { present: webhook.is_some() });
            Ok(())
        });
        set.await.map(drop)
    }
}
