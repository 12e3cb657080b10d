use muster_shared::model::{AdministratorEntry, Role};
use muster_shared::prelude::*;

use super::parties::{self, Parties, RolePath};

pub struct RemoveRole;

impl Endpoint for RemoveRole {
    const NAME: &str = "remove-role";
    const SUMMARY: &str =
        "Take a role from a person. The checks restore one that comes from the game";
    const ROUTE: Route = Route::delete("/api/people/{account}/roles/{role}");
    const NEEDS: &[Need] = &[parties::NEEDS];
    type Caller = Leader;
    type Request = Params<RolePath>;
    type Response = ();

    async fn handle(cx: &Context, caller: Leader, Params(path): Self::Request) -> Result<()> {
        retry_on_conflict(|| async {
            let parties = Parties::load(cx, caller.account.id, &path).await?;
            if parties.person.holding(path.role).is_none() {
                return Ok(());
            }
            let mut change = parties.change(cx, None);
            if path.role == Role::Administrator {
                change.rely_on(&AdministratorEntry::other_than(cx, path.account).await?);
            }
            change.move_role(path.role, &parties.role_name, Some(&parties.person), None);
            cx.store()?.commit(change).await
        })
        .await
    }
}
