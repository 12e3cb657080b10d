use muster_shared::model::{Role, Structure};
use muster_shared::prelude::*;

pub struct DeleteRole;

#[derive(Deserialize, JsonSchema)]
pub struct DefinedRolePath {
    role: Role,
}

impl Endpoint for DeleteRole {
    const NAME: &str = "delete-role";
    const SUMMARY: &str = "Delete a role that a leader defined. Its holders lose it";
    const ROUTE: Route = Route::delete("/api/roles/{role}");
    const NEEDS: &[Need] = &[Structure::EDIT];
    type Caller = Leader;
    type Request = Params<DefinedRolePath>;
    type Response = ();

    async fn handle(
        cx: &Context,
        caller: Leader,
        Params(DefinedRolePath { role }): Self::Request,
    ) -> Result<()> {
        caller.require(
            |rights| rights.may_define_roles(role.corporation()),
            "You may not delete that role.",
        )?;
        cx.store()?
            .edit_only(caller.actor(), |structure: &mut Structure| {
                let at = structure.roles.iter().position(|custom| custom.role() == role);
                let at =
                    at.ok_or_else(|| Error::not_found("No leader has defined such a role."))?;
                Ok(Fact::RoleDeleted { role, name: structure.roles.remove(at).name })
            })
            .await
    }
}
