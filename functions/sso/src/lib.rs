//! Single sign-on: providers that speak OpenID Connect or SAML to Cognito.

mod finish_sso_login;
mod get_sso_setup;
mod list_sso_providers;
mod provider;
mod remove_sso_provider;
mod save_sso_provider;
mod start_sso_login;

use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "sso",
    module: None,
    operations: &[
        Operation::endpoint::<list_sso_providers::ListSsoProviders>(),
        Operation::endpoint::<start_sso_login::StartSsoLogin>(),
        Operation::endpoint::<finish_sso_login::FinishSsoLogin>(),
        Operation::endpoint::<get_sso_setup::GetSsoSetup>(),
        Operation::endpoint::<save_sso_provider::SaveSsoProvider>(),
        Operation::endpoint::<remove_sso_provider::RemoveSsoProvider>(),
    ],
};
