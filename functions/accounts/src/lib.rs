//! Registration, login, and the account itself.

mod administrator;
mod confirmation;
mod guard;
pub mod home;
mod letters;
mod operations;
mod registrant;
mod security;
mod test_account;
mod verification;
mod views;

pub use administrator::{create_administrator, promote_to_administrator};
pub use operations::AREA;
pub use security::SECURITY;
pub use test_account::TestAccount;
