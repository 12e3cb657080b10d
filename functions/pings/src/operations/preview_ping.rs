use std::collections::BTreeSet;

use muster_marks::{MarkKey, Medium, Traceability, sms};
use muster_shared::model::Spending;
use muster_shared::prelude::*;

use crate::draft::Draft;

pub struct PreviewPing;

#[derive(Serialize, JsonSchema)]
pub struct PingPreview {
    /// Everyone in the audience. All of them get it in the portal.
    recipients: usize,
    /// How many of them would get a text now.
    texts: u64,
    mails: usize,
    channels: Vec<String>,
    /// Of each text, at most.
    segments: usize,
    /// In thousandths of a US dollar.
    cost_mills: u64,
    /// How long handing all texts to SNS would take.
    seconds: u64,
    /// Characters that halve what a segment holds.
    costly_characters: String,
    /// What a copy could look like. It is nobody's.
    example: String,
    /// The length of the tag that makes up for a short text. 0 for none.
    tag_length: usize,
    tag_adds_segment: bool,
    /// A whole copy always names its recipient. This is what is left if a leaker removes the tag.
    without_tag: Lead,
    /// Why sending would be refused.
    refusal: Option<String>,
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
enum Lead {
    Recipient,
    Shortlist,
    Nothing,
}

impl Endpoint for PreviewPing {
    const NAME: &str = "preview-ping";
    const SUMMARY: &str = "Tell who would get a ping, what it would cost, and how traceable it is";
    const ROUTE: Route = Route::post("/api/pings/preview");
    const NEEDS: &[Need] = &[Draft::ESTIMATE, Need::read::<Spending>()];
    type Caller = Pinger;
    type Request = Json<Draft>;
    type Response = Json<PingPreview>;

    async fn handle(
        cx: &Context,
        caller: Pinger,
        Json(draft): Self::Request,
    ) -> Result<Self::Response> {
        let estimate = draft.estimate(cx, &caller).await?;
        let (plan, texts) = (&estimate.plan, estimate.texts);
        let example = plan.render(&plan.codeword(&MarkKey::new(b"example"), "nobody"), Medium::Sms);
        let spending = cx.store()?.only().await?;
        Ok(Json(PingPreview {
            recipients: estimate.recipients,
            texts,
            mails: estimate.mails,
            channels: estimate.channels.iter().map(|channel| channel.name.clone()).collect(),
            segments: plan.segments,
            cost_mills: estimate.cost_mills,
            seconds: (texts * plan.segments as u64)
                .div_ceil(estimate.settings.segments_per_second.into()),
            costly_characters: BTreeSet::from_iter(
                draft.text.as_str().chars().filter(|&c| !sms::is_gsm(c)),
            )
            .into_iter()
            .collect(),
            example,
            tag_length: plan.tag_length,
            tag_adds_segment: plan.tag_adds_segment,
            without_tag: match plan.traceability(estimate.recipients) {
                Traceability::Recipient => Lead::Recipient,
                Traceability::Shortlist => Lead::Shortlist,
                Traceability::Nothing => Lead::Nothing,
            },
            refusal: estimate
                .charge(Some(&spending), cx.now())
                .err()
                .map(|refusal| refusal.to_string()),
        }))
    }
}
