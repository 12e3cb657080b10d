use muster_shared::config::Module;
use muster_shared::model::{Fault, Login, MembershipSettings, Registration};
use muster_shared::prelude::*;
use muster_shared::values::{Email, Secret};

#[derive(Deserialize, JsonSchema)]
pub struct Credentials {
    pub email: Email,
    pub password: Secret,
}

/// The caller's own account.
#[derive(Serialize, JsonSchema)]
pub struct Me {
    id: AccountId,
    name: String,
    /// False while the name comes from elsewhere.
    name_editable: bool,
    tag: Option<String>,
    email: Email,
    /// A new address that waits to be verified.
    pending_email: Option<Email>,
    location: Option<String>,
    time_zone: String,
    administrator: bool,
    /// Whether they are an administrator or an operator.
    staff: bool,
    /// Whether they are an administrator or an internal user.
    internal: bool,
    /// Whether they have a character, or are an administrator.
    alliance_member: bool,
    /// Whether they log in through an identity provider, and so have no password here.
    sso: bool,
    /// Whether they may grant some role.
    leader: bool,
    /// Whether they may ping some audience.
    pinger: bool,
    /// Whether they may declare ops for some audience.
    op_host: bool,
    /// Whether they may read the notifications of some corporation.
    corporation_leader: bool,
    standings_manager: bool,
    /// True for an administrator while nobody can register, because no alliance is set.
    needs_alliance: bool,
    created_at: Timestamp,
    /// Null while the account has access.
    suspension: Option<SuspensionView>,
    login_expires_at: Timestamp,
}

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Suspension")]
struct SuspensionView {
    reason: Fault,
    detail: String,
}

impl Me {
    pub const LOAD: Need = Need::read::<MembershipSettings>();

    pub async fn load(cx: &Context, account: Account, login: &Login) -> Result<Self> {
        let rights = account.rights();
        let needs_alliance = rights.is_administrator()
            && cx.config().has(Module::Alliance)
            && MembershipSettings::load(cx).await?.admission.is_empty();
        Ok(Self {
            needs_alliance,
            id: account.id,
            administrator: account.is_administrator(),
            staff: rights.is_staff(),
            internal: rights.is_internal(),
            alliance_member: rights.is_in_alliance(),
            sso: account.security.sso.is_some(),
            leader: rights.is_leader(),
            pinger: rights.is_pinger(),
            op_host: rights.is_op_host(),
            corporation_leader: rights.is_corporation_leader(),
            standings_manager: rights.is_standings_manager(),
            name: account.name().to_owned(),
            name_editable: account.names_itself(),
            tag: account.tag().map(str::to_owned),
            suspension: account.suspension().map(|why| SuspensionView {
                reason: why.fault,
                detail: why.fault.explain(&why.character),
            }),
            email: account.email,
            pending_email: account.pending_email,
            location: account.profile.location,
            time_zone: account.profile.time_zone,
            created_at: account.created_at,
            login_expires_at: login.expires_at,
        })
    }
}

/// How far this browser's registration has come. Every field is null before it starts.
#[derive(Default, Serialize, JsonSchema)]
pub struct RegistrationProgress {
    /// The name that the account will have.
    name: Option<String>,
    /// The address that waits to be verified.
    email: Option<Email>,
    location: Option<String>,
    time_zone: Option<String>,
}

impl From<&Registration> for RegistrationProgress {
    fn from(registration: &Registration) -> Self {
        match registration.applicant.clone() {
            None => Self { name: registration.character_name().map(Into::into), ..Self::default() },
            Some(applicant) => Self {
                name: Some(applicant.profile.name),
                email: Some(applicant.email),
                location: applicant.profile.location,
                time_zone: Some(applicant.profile.time_zone),
            },
        }
    }
}
