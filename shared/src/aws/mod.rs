//! Narrow adapters for the AWS services other than DynamoDB.

mod dead_letters;
mod federation;
mod gauge;
mod mailer;
mod mailing;
mod passwords;
mod queues;
mod texts;
mod transport;
mod vault;

pub use dead_letters::{DeadLetter, DeadLetters};
pub use federation::{FederatedUser, Federation, ProviderLink};
pub use gauge::Gauge;
pub use mailer::{Letter, Mailer};
pub use mailing::Mailing;
pub use passwords::Passwords;
pub use queues::Queues;
pub use texts::{TextReply, Texts};
pub use transport::Transport;
pub use vault::{Sealed, Vault};
