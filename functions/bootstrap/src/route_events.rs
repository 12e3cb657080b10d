use muster_shared::operation::{Feed, StreamConsumer, Trigger};
use muster_shared::prelude::*;

pub struct RouteEvents;

impl StreamConsumer for RouteEvents {
    const NAME: &str = "route-events";
    const SUMMARY: &str = "Pass each event to the queue of every subscriber that wants it";
    const NEEDS: &[Need] = &[Need::Publish];

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        for operation in crate::operations(&cx.config().modules()) {
            if let Trigger::Queue { feed: Feed::Events(wants), .. } = operation.trigger
                && wants(&event.fact)
            {
                cx.queues()?.publish(operation.name, &event).await?;
            }
        }
        Ok(())
    }
}
