//! The people who have registered with a Service, and what it learns of them.

mod connection;
mod disconnect;
mod get_user;
mod list_my_connections;
mod notify_services;
mod shared_data;

pub use connection::{Connection, Subject};
pub use disconnect::Disconnect;
pub use get_user::GetUser;
pub use list_my_connections::{ListMyConnections, OwnConnections, PERSONAL_DATA, own_connections};
pub use notify_services::NotifyServices;
pub use shared_data::SharedData;
