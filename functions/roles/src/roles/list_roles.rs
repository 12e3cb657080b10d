use muster_shared::model::{Directory, Organisation, Person, Role, RoleClaim};
use muster_shared::prelude::*;

pub struct ListRoles;

#[derive(Serialize, JsonSchema)]
pub struct RoleCatalogue {
    /// Those that the caller may grant and remove.
    roles: Vec<RoleView>,
    /// Whether the caller may define roles for everyone.
    may_define: bool,
    /// The corporations for which the caller may define roles.
    corporations: Vec<Organisation>,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "RoleInfo")]
struct RoleView {
    role: Role,
    name: String,
    unique: bool,
    /// Who has a unique role.
    holder: Option<Person>,
    /// Whether a leader defined it. The caller may then delete it.
    defined: bool,
}

impl Endpoint for ListRoles {
    const NAME: &str = "list-roles";
    const SUMMARY: &str = "List the roles that the caller may grant, and who holds the unique ones";
    const ROUTE: Route = Route::get("/api/roles");
    const NEEDS: &[Need] = &[Directory::LOAD, Need::read::<RoleClaim>()];
    type Caller = Leader;
    type Request = ();
    type Response = Json<RoleCatalogue>;

    async fn handle(cx: &Context, caller: Leader, (): ()) -> Result<Json<RoleCatalogue>> {
        let (rights, directory) = (caller.account.rights(), Directory::load(cx).await?);
        let claims = cx.store()?.partition::<RoleClaim>(Key::only()).await?;
        let view = |role: Role| {
            let claim = claims.iter().find(|claim| claim.role == role);
            Some(RoleView {
                role,
                name: directory.role_name(role)?,
                unique: role.is_unique(),
                holder: claim.map(|claim| claim.holder.clone()),
                defined: matches!(role, Role::Custom(..)),
            })
        };
        let roles = directory.roles().into_iter().filter(|&role| rights.may_grant(role));
        let corporations =
            directory.corporations.iter().filter(|c| rights.may_define_roles(Some(c.id)));
        Ok(Json(RoleCatalogue {
            roles: roles.filter_map(view).collect(),
            may_define: rights.may_define_roles(None),
            corporations: corporations.cloned().collect(),
        }))
    }
}
