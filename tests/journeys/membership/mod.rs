mod characters;
mod grants;
mod revalidation;
mod settings;
