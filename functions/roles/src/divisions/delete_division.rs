use muster_shared::model::{DivisionId, Rights, Structure};
use muster_shared::prelude::*;

pub struct DeleteDivision;

#[derive(Deserialize, JsonSchema)]
pub struct DivisionPath {
    division: DivisionId,
}

impl Endpoint for DeleteDivision {
    const NAME: &str = "delete-division";
    const SUMMARY: &str = "Delete a division. Its members and FCs lose their place in it";
    const ROUTE: Route = Route::delete("/api/divisions/{division}");
    const NEEDS: &[Need] = &[Structure::EDIT];
    type Caller = Leader;
    type Request = Params<DivisionPath>;
    type Response = ();

    async fn handle(cx: &Context, caller: Leader, Params(path): Self::Request) -> Result<()> {
        caller.require(
            Rights::may_create_divisions,
            "Only administrators and the Head FC delete divisions.",
        )?;
        cx.store()?
            .edit_only(caller.actor(), |structure: &mut Structure| {
                let name = structure.division(path.division)?.name.clone();
                structure.divisions.retain(|other| other.id != path.division);
                Ok(Fact::DivisionDeleted { division: path.division, name })
            })
            .await
    }
}
