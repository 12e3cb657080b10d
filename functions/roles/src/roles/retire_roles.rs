use muster_shared::prelude::*;
use muster_shared::store::Search;

pub struct RetireRoles;

impl Subscriber for RetireRoles {
    const NAME: &str = "retire-roles";
    const SUMMARY: &str = "Take a deleted role or division from every account that has it";
    const NEEDS: &[Need] = &[Account::EDIT_ROLES, Need::Listings];

    fn wants(fact: &Fact) -> bool {
        matches!(fact, Fact::RoleDeleted { .. } | Fact::DivisionDeleted { .. })
    }

    async fn handle(cx: &Context, event: Event) -> Result<()> {
        let mut cursor = None;
        loop {
            let has_it = |account: &Account| retire(&mut account.clone(), &event.fact).is_some();
            let page =
                cx.store()?.search(Search::listing(Account::LISTING, cursor), has_it).await?;
            let edit = |account: Account| {
                Account::edit(cx, account.id, event.actor.clone(), |account, change| {
                    if let Some(fact) = retire(account, &event.fact) {
                        change.record(account.person(), fact);
                    }
                    Ok(())
                })
            };
            for_each(page.items, edit).await?;
            cursor = page.next;
            if cursor.is_none() {
                return Ok(());
            }
        }
    }
}

fn retire(account: &mut Account, deletion: &Fact) -> Option<Fact> {
    match deletion.clone() {
        Fact::RoleDeleted { role, name } if account.holding(role).is_some() => {
            account.revoke(role);
            Some(Fact::RoleRemoved { role, name })
        }
        Fact::DivisionDeleted { division, name } => {
            account.unseat(division).then_some(Fact::DivisionLeft { name })
        }
        _ => None,
    }
}
