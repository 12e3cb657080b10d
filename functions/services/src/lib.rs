//! Services that developers build on Muster's accounts: teams, review, login, calls and credit.

mod billing;
mod calls;
pub mod home;
mod keys;
mod oidc;
mod restoring;
mod review;
mod service;
mod staff;
mod team;
mod tidy_services;
mod users;

use muster_shared::config::Module;
use muster_shared::prelude::*;
pub use restoring::renew_secrets;
pub use users::{
    ListMyConnections, OwnConnections, PERSONAL_DATA, own_connections as personal_data,
};

pub const AREA: Area = Area {
    name: "services",
    module: Some(Module::Services),
    operations: &[
        Operation::endpoint::<service::ListMyServices>(),
        Operation::endpoint::<service::CreateService>(),
        Operation::endpoint::<service::GetService>(),
        Operation::endpoint::<service::SaveSandbox>(),
        Operation::endpoint::<service::ReplacePublicKey>(),
        Operation::endpoint::<service::UploadLogo>(),
        Operation::endpoint::<service::GetLogo>(),
        Operation::endpoint::<service::RemoveService>(),
        Operation::endpoint::<team::GetTeam>(),
        Operation::endpoint::<team::Invite>(),
        Operation::endpoint::<team::WithdrawInvitation>(),
        Operation::endpoint::<team::AnswerInvitation>(),
        Operation::endpoint::<team::SetTeamRole>(),
        Operation::endpoint::<team::RemoveFromTeam>(),
        Operation::subscriber::<tidy_services::TidyServices>(),
        Operation::subscriber::<team::SendServiceMail>(),
        Operation::endpoint::<review::Submit>(),
        Operation::endpoint::<review::WithdrawSubmission>(),
        Operation::endpoint::<review::ListSubmissions>(),
        Operation::endpoint::<review::ListReviews>(),
        Operation::endpoint::<review::DecideReview>(),
        Operation::endpoint::<keys::CreateKey>(),
        Operation::endpoint::<keys::RevokeKey>(),
        Operation::endpoint::<keys::GetSigningSecret>(),
        Operation::endpoint::<oidc::Discover>(),
        Operation::endpoint::<oidc::GetKeySet>(),
        Operation::endpoint::<oidc::Authorize>(),
        Operation::endpoint::<oidc::GetConsent>(),
        Operation::endpoint::<oidc::GiveConsent>(),
        Operation::endpoint::<oidc::IssueTokens>(),
        Operation::endpoint::<oidc::UserInfo<false>>(),
        Operation::endpoint::<oidc::UserInfo<true>>(),
        Operation::endpoint::<oidc::RevokeToken>(),
        Operation::endpoint::<users::GetUser>(),
        Operation::endpoint::<users::ListMyConnections>(),
        Operation::endpoint::<users::Disconnect>(),
        Operation::subscriber::<users::NotifyServices>(),
        Operation::endpoint::<calls::ListCalls>(),
        Operation::endpoint::<calls::TestEndpoint>(),
        Operation::endpoint::<calls::Redeliver>(),
        Operation::worker::<calls::Deliver>(),
        Operation::scheduled::<calls::RetryCalls>(),
        Operation::endpoint::<billing::GetStatement>(),
        Operation::endpoint::<billing::StartCheckout>(),
        Operation::endpoint::<billing::ReceiveStripeEvent>(),
        Operation::endpoint::<billing::RecordCredit>(),
        Operation::endpoint::<billing::GetTerms>(),
        Operation::endpoint::<billing::UpdateTerms>(),
        Operation::endpoint::<staff::ListServices>(),
        Operation::endpoint::<staff::LookUpUsers>(),
        Operation::endpoint::<staff::ListOperators>(),
        Operation::endpoint::<staff::CreateOperator>(),
    ],
};

/// The names that nearly every file of this area uses.
mod prelude {
    pub use muster_shared::config::Setting;
    pub use muster_shared::model::{Privilege, ServiceFact, ServiceId};
    pub use muster_shared::prelude::*;
    pub use uuid::Uuid;

    pub use crate::service::{Client, Environment, Service};
}
