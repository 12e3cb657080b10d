//! Narrow adapters for the AWS services other than DynamoDB.

mod mailer;
mod passwords;
mod queues;
mod vault;

pub use mailer::{Letter, Mailer};
pub use passwords::Passwords;
pub use queues::Queues;
pub use vault::{Sealed, Vault};
