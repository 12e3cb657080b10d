use muster_shared::prelude::*;

use crate::templates::Templates;

pub struct EraseTemplates;

impl Subscriber for EraseTemplates {
    const NAME: &str = "erase-ping-templates";
    const SUMMARY: &str = "Erase the templates of a deleted account";
    const NEEDS: &[Need] = &[Templates::EDIT];

    fn wants(fact: &Fact) -> bool {
        *fact == Fact::AccountDeleted
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let Some(person) = event.subject else { return Ok(()) };
        let Some(templates) = cx.store()?.get::<Templates>(Key::of(person.id)).await? else {
            return Ok(());
        };
        let mut change = Change::by(Actor::System, cx.now());
        change.discard(templates.key());
        change.record(person, Fact::PingTemplatesErased);
        cx.store()?.commit(change).await
    }
}
