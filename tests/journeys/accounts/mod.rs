mod login;
mod profile;
mod registration;
