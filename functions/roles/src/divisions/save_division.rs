use muster_shared::model::{Division, DivisionId, Rights, Structure};
use muster_shared::prelude::*;
use muster_shared::values::Text;

use crate::naming::require_new;

const MAX_DIVISIONS: usize = 50;

pub struct SaveDivision;

#[derive(Deserialize, JsonSchema)]
pub struct DivisionForm {
    /// Leave it out to create one.
    id: Option<DivisionId>,
    name: Text<40>,
    /// Whether a member may join without approval.
    open: bool,
}

#[derive(Serialize, JsonSchema)]
pub struct SavedDivision {
    id: DivisionId,
}

impl Endpoint for SaveDivision {
    const NAME: &str = "save-division";
    const SUMMARY: &str = "Create a division, or change its name or how it is joined";
    const ROUTE: Route = Route::post("/api/divisions");
    const NEEDS: &[Need] = &[Structure::EDIT];
    type Caller = Leader;
    type Request = Json<DivisionForm>;
    type Response = Json<SavedDivision>;

    async fn handle(
        cx: &Context,
        caller: Leader,
        Json(form): Self::Request,
    ) -> Result<Self::Response> {
        caller.require(
            Rights::may_create_divisions,
            "Only administrators and the Head FC set up divisions.",
        )?;
        let (id, name, open) =
            (form.id.unwrap_or_else(DivisionId::now_v7), form.name.into_string(), form.open);
        cx.store()?
            .edit_only(caller.actor(), |structure: &mut Structure| {
                form.id.map(|id| structure.division(id)).transpose()?;
                let divisions = &mut structure.divisions;
                divisions.retain(|other| other.id != id);
                require_new(&name, divisions.iter().map(|other| other.name.as_str()))?;
                if divisions.len() >= MAX_DIVISIONS {
                    return Err(Error::not_now(
                        "too_many_divisions",
                        format!("There can be {MAX_DIVISIONS} divisions."),
                    ));
                }
                divisions.push(Division { id, name: name.clone(), open });
                divisions.sort_by_key(|division| division.name.to_lowercase());
                Ok(Fact::DivisionSaved { name: name.clone(), open })
            })
            .await?;
        Ok(Json(SavedDivision { id }))
    }
}
