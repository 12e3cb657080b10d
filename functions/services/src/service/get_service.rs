use muster_shared::model::{Standing, TeamRole};
use muster_shared::values::Email;

use super::Settings;
use super::list_my_services::OwnService;
use super::public_key::Kind;
use crate::keys::KeyView;
use crate::prelude::*;

pub struct GetService;

#[derive(Serialize, JsonSchema)]
pub struct ServiceCard {
    id: ServiceId,
    name: String,
    /// Whether it is in production.
    published: bool,
    in_review: bool,
    created_at: Timestamp,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Service")]
pub struct ServiceView {
    #[serde(flatten)]
    card: ServiceCard,
    /// The caller's. Null for staff.
    role: Option<TeamRole>,
    sandbox_client_id: Client,
    production_client_id: Client,
    public_key_kind: Kind,
    /// The SHA-256 of its SubjectPublicKeyInfo.
    public_key_fingerprint: String,
    sandbox: Settings,
    production: Option<Settings>,
    testers: Vec<Email>,
    /// Send it back with an edit or a submission.
    version: u32,
    edited_by: String,
    /// Those that work.
    keys: Vec<KeyView>,
    /// Production keys need a purchase first.
    has_purchased: bool,
}

#[derive(Serialize, JsonSchema)]
pub struct ServiceDetails {
    #[serde(flatten)]
    service: ServiceView,
    /// The Services on whose teams the caller is, to switch between them.
    own_services: Vec<OwnService>,
}

impl Endpoint for GetService {
    const NAME: &str = "get-service";
    const SUMMARY: &str = "Show a Service to its team or to staff";
    const ROUTE: Route = Route::get("/api/services/{id}");
    const NEEDS: &[Need] = &[Service::READ];
    type Caller = Member;
    type Request = Params<IdPath>;
    type Response = Json<ServiceDetails>;

    async fn handle(
        cx: &Context,
        caller: Member,
        Params(path): Self::Request,
    ) -> Result<Self::Response> {
        let service = Service::open(cx, &caller, path.id, Privilege::Inspect);
        let both = futures::future::try_join(service, OwnService::all_of(cx, &caller.account));
        let (service, own_services) = cx.store()?.sharing_reads(both).await?;
        let service = ServiceView::for_caller(cx, service.item, &caller);
        Ok(Json(ServiceDetails { service, own_services }))
    }
}

impl From<&Service> for ServiceCard {
    fn from(service: &Service) -> Self {
        Self {
            id: service.id,
            name: service.name.clone(),
            published: service.production.is_some(),
            in_review: service.in_review,
            created_at: service.created_at,
        }
    }
}

impl ServiceView {
    pub fn for_caller(cx: &Context, service: Service, caller: &LoggedIn) -> Self {
        match caller.account.standing(Some(service.id)) {
            Standing::Team(role) => Self::new(cx, service, Some(role)),
            _ => Self::new(cx, service, None),
        }
    }

    pub fn new(cx: &Context, service: Service, role: Option<TeamRole>) -> Self {
        Self {
            card: (&service).into(),
            role,
            sandbox_client_id: service.client(Environment::Sandbox),
            production_client_id: service.client(Environment::Production),
            public_key_kind: service.public_key.kind,
            public_key_fingerprint: service.public_key.fingerprint().to_string(),
            keys: service.keys.iter().filter(|key| key.works(cx.now())).map(Into::into).collect(),
            has_purchased: service.credit.has_purchased,
            sandbox: service.sandbox,
            production: service.production,
            testers: service.testers,
            version: service.version,
            edited_by: service.edited_by,
        }
    }
}
