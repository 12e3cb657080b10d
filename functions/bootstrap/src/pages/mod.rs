//! One operation for each page of the portal that shows many areas.
//!
//! Every request is a function that is probably cold, in an AWS account that may run only 10 at once.

mod get_account_overview;
mod get_health_overview;
mod get_home;
mod sections;

pub use get_account_overview::GetAccountOverview;
pub use get_health_overview::GetHealthOverview;
pub use get_home::GetHome;
