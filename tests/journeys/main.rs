//! Journeys through the deployed stack, a module for each area.

mod accounts;
mod admin;
mod arrivals;
mod blues;
mod catalogue;
mod failed_sends;
mod faults;
mod forums;
mod home;
mod library;
mod membership;
mod notices;
mod operations;
mod ops;
mod pings;
mod portal;
mod relay;
mod roles;
mod security;
mod services;
mod sso;
mod voice;
