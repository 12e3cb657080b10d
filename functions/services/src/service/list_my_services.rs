use futures::future::try_join_all;
use muster_shared::model::TeamRole;
use muster_shared::store::{Page, Search};

use super::ServiceCard;
use crate::prelude::*;
use crate::team::Invitation;

pub struct ListMyServices;

#[derive(Serialize, JsonSchema)]
pub struct OwnServices {
    services: Vec<OwnService>,
    /// Those to the caller's address.
    invitations: Vec<OwnInvitation>,
    /// For staff, the first page of `GET /api/staff/services`.
    all: Option<Page<ServiceCard>>,
}

#[derive(Serialize, JsonSchema)]
pub struct OwnService {
    #[serde(flatten)]
    card: ServiceCard,
    role: TeamRole,
}

#[derive(Serialize, JsonSchema)]
struct OwnInvitation {
    service: ServiceId,
    name: String,
    role: TeamRole,
    invited_by: String,
}

impl Endpoint for ListMyServices {
    const NAME: &str = "list-my-services";
    const SUMMARY: &str = "List the Services on whose teams the caller is, or is invited to be";
    const ROUTE: Route = Route::get("/api/me/services");
    const NEEDS: &[Need] = &[Service::READ, Need::read::<Invitation>(), Need::Listings];
    type Caller = Member;
    type Request = ();
    type Response = Json<OwnServices>;

    async fn handle(cx: &Context, caller: Member, (): ()) -> Result<Json<OwnServices>> {
        let account = &caller.account;
        let (services, invitations, all) = futures::try_join!(
            OwnService::all_of(cx, account),
            Invitation::to(cx, &account.email),
            all_for_staff(cx, account),
        )?;
        let view = |Invitation { service, name, role, invited_by, .. }| OwnInvitation {
            service,
            name,
            role,
            invited_by,
        };
        Ok(Json(OwnServices {
            services,
            all,
            invitations: invitations.into_iter().map(view).collect(),
        }))
    }
}

impl OwnService {
    pub async fn all_of(cx: &Context, account: &Account) -> Result<Vec<Self>> {
        let found = try_join_all(account.teams.iter().map(async |seat| {
            let service = Service::load(cx, seat.service).await?;
            Ok::<_, Error>(service.map(|it| Self { card: (&it.item).into(), role: seat.role }))
        }));
        Ok(found.await?.into_iter().flatten().collect())
    }
}

async fn all_for_staff(cx: &Context, account: &Account) -> Result<Option<Page<ServiceCard>>> {
    if !account.rights().is_staff() {
        return Ok(None);
    }
    let page = cx.store()?.search(Search::listing(Service::LISTING, None), |_| true).await?;
    Ok(Some(page.map(|service: Service| ServiceCard::from(&service))))
}
