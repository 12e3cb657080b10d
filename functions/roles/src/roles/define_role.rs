use muster_shared::game::OrganisationId;
use muster_shared::model::{Audience, CustomRole, Directory, Role, Structure};
use muster_shared::prelude::*;
use muster_shared::values::Text;
use uuid::Uuid;

use crate::naming::require_new;

const MAX_PER_SCOPE: usize = 30;
/// All of them are stored in one item.
const MAX_IN_ALL: usize = 1500;

pub struct DefineRole;

#[derive(Deserialize, JsonSchema)]
pub struct RoleDefinition {
    name: Text<40>,
    /// Leave it out for a role that anyone can hold.
    corporation: Option<OrganisationId>,
}

#[derive(Serialize, JsonSchema)]
pub struct DefinedRole {
    role: Role,
}

impl Endpoint for DefineRole {
    const NAME: &str = "define-role";
    const SUMMARY: &str = "Define a specialty role, for everyone or for one corporation";
    const ROUTE: Route = Route::post("/api/roles");
    const NEEDS: &[Need] = &[Structure::EDIT, Directory::LOAD];
    type Caller = Leader;
    type Request = Json<RoleDefinition>;
    type Response = Json<DefinedRole>;

    async fn handle(
        cx: &Context,
        caller: Leader,
        Json(form): Self::Request,
    ) -> Result<Self::Response> {
        let RoleDefinition { name, corporation } = form;
        caller.require(
            |rights| rights.may_define_roles(corporation),
            "You may not define roles there.",
        )?;
        let directory = Directory::load(cx).await?;
        if corporation
            .is_some_and(|id| directory.audience_name(Audience::Corporation(id)).is_none())
        {
            return Err(Error::invalid("invalid_field", "That is none of our corporations.")
                .on("corporation"));
        }
        // A role named like a built-in one could pass for it.
        require_new(name.as_str(), Role::built_in_titles())?;

        let custom = CustomRole { id: Uuid::now_v7(), corporation, name: name.into_string() };
        cx.store()?
            .edit_only(caller.actor(), |structure: &mut Structure| {
                let siblings =
                    || structure.roles.iter().filter(|other| other.corporation == corporation);
                require_new(&custom.name, siblings().map(|other| other.name.as_str()))?;
                if siblings().count() >= MAX_PER_SCOPE || structure.roles.len() >= MAX_IN_ALL {
                    return Err(Error::not_now(
                        "too_many_roles",
                        "There is no room for more roles. Delete one first.",
                    ));
                }
                structure.roles.push(custom.clone());
                Ok(Fact::RoleDefined { name: custom.name.clone() })
            })
            .await?;
        Ok(Json(DefinedRole { role: custom.role() }))
    }
}
