//! Journeys through the deployed stack, a module for each area.

mod accounts;
mod admin;
mod catalogue;
mod membership;
mod notices;
mod pings;
mod portal;
mod roles;
