mod divisions;
mod from_the_game;
mod granting;
