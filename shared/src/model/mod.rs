//! What Muster knows, and the rules over it. Rules are pure, and take the time as an argument.

mod account;
mod allowance;
mod character;
mod claims;
mod event;
pub mod examples;
mod fact;
mod login;
mod registration;
mod roster;
mod settings;

pub use account::{Account, AccountId, Person, Profile, Suspension};
pub use allowance::Allowance;
pub use character::{Character, Fault, Grant, Organisation, Presence, Sighting};
pub use claims::{AdministratorEntry, CharacterClaim, EmailClaim, GameToken};
pub use event::{Actor, Event};
pub use fact::{Fact, LoginMethod, game_time};
pub use login::Login;
pub use registration::{Applicant, ProvenCharacter, Registration};
pub use roster::{Rejection, RosterEntry, Slot, SlotCounter};
pub use settings::{Admission, CheckPolicy, MembershipSettings};
