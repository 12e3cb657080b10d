use muster_shared::model::Audience;
use muster_shared::prelude::*;
use muster_shared::values::{Paragraphs, Text};
use uuid::Uuid;

use crate::draft::{MAX_LENGTH, plan};
use crate::templates::{Template, Templates};

const MAX_TEMPLATES: usize = 20;

pub struct SaveTemplate;

#[derive(Deserialize, JsonSchema)]
pub struct TemplateForm {
    /// It takes the place of a template with the same name.
    name: Text<30>,
    text: Paragraphs<MAX_LENGTH>,
    audience: Option<Audience>,
    #[serde(default)]
    siege: bool,
}

impl Endpoint for SaveTemplate {
    const NAME: &str = "save-ping-template";
    const SUMMARY: &str = "Keep a ping as one of the caller's templates";
    const ROUTE: Route = Route::post("/api/ping-templates");
    const NEEDS: &[Need] = &[Templates::EDIT];
    type Caller = Pinger;
    type Request = Json<TemplateForm>;
    type Response = ();

    async fn handle(cx: &Context, caller: Pinger, Json(form): Self::Request) -> Result<()> {
        plan(form.text.as_str(), 1)?;
        let (name, text) = (form.name.into_string(), form.text.into_string());
        let template =
            Template { id: Uuid::now_v7(), name, text, audience: form.audience, siege: form.siege };
        Templates::edit(cx, &caller, |templates| {
            templates.retain(|other| other.name.to_lowercase() != template.name.to_lowercase());
            if templates.len() >= MAX_TEMPLATES {
                let detail = format!("You can keep {MAX_TEMPLATES} templates. Delete one first.");
                return Err(Error::not_now("too_many_templates", detail));
            }
            templates.insert(0, template.clone());
            Ok(Fact::PingTemplateSaved { name: template.name.clone() })
        })
        .await
    }
}
