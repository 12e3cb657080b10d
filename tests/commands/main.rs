//! The `muster` command and cargo-lambda, run as a user runs them.

mod backup;
mod cargo_lambda;
mod catalogue;
mod contract;
mod credentials;
mod demo;
mod deploy;
mod doctor;
mod quotas;
mod running;
