//! The one way to write an account. It keeps every item that derives from it in step.

use super::{Account, AccountId};
use crate::game::CharacterId;
use crate::model::{
    Actor, AdministratorEntry, Character, CharacterClaim, EmailClaim, Fact, GameToken, Rejection,
    RosterEntry,
};
use crate::operation::Need;
use crate::store::{Change, Key, Stored, retry_on_conflict};
use crate::{Context, Result};

impl Account {
    /// Enough to change an account's own fields.
    pub const EDIT: Need = Need::All(&[Need::edit::<Self>(), Need::Record]);

    /// Enough to change its characters too.
    pub const EDIT_CHARACTERS: Need = Need::All(&[
        Self::EDIT,
        Need::write::<CharacterClaim>(),
        Need::write::<RosterEntry>(),
        Need::write::<Rejection>(),
        Need::write::<GameToken>(),
    ]);

    /// Reads an account, lets `edit` change it and record why, and commits. `edit` runs again if
    /// another writer came first. Gives `None` if there is no such account.
    pub async fn edit(
        cx: &Context,
        id: AccountId,
        actor: &Actor,
        edit: impl Fn(&mut Self, &mut Change) -> Result<()>,
    ) -> Result<Option<Self>> {
        retry_on_conflict(|| async {
            let Some(before) = cx.store()?.get::<Self>(Key::of(id)).await? else { return Ok(None) };
            let mut change = Change::by(actor.clone(), cx.now());
            let mut account = before.item.clone();
            edit(&mut account, &mut change)?;
            change.save_account(Some(&before), &account);
            cx.store()?.commit(change).await?;
            Ok(Some(account))
        })
        .await
    }

    /// Applies what the game said to one character. `rule` gives what it changed, if anything.
    pub async fn edit_character(
        cx: &Context,
        account: AccountId,
        character: CharacterId,
        rule: impl Fn(&mut Character) -> Option<Fact>,
    ) -> Result<()> {
        let edit = Self::edit(cx, account, &Actor::System, |account, change| {
            if let Some(fact) = account.character_mut(character).and_then(&rule) {
                change.record(account.person(), fact);
            }
            Ok(())
        });
        edit.await.map(drop)
    }
}

impl Change {
    /// Also records the loss or the return of access, whatever caused it.
    pub fn save_account(&mut self, before: Option<&Stored<Account>>, account: &Account) {
        let old = before.map(|stored| &stored.item);
        if old == Some(account) {
            return;
        }
        self.write(before, account);
        self.derive(old, Some(account));
        match (old.and_then(Account::suspension), account.suspension()) {
            (Some(_), None) => self.record(account.person(), Fact::AccessRestored),
            (earlier, Some(suspension)) if earlier.as_ref() != Some(&suspension) => {
                self.record(account.person(), Fact::AccessLost(suspension));
            }
            _ => {}
        }
    }

    pub fn delete_account(&mut self, account: &Stored<Account>) {
        self.delete(account);
        self.derive(Some(account), None);
    }

    fn derive(&mut self, old: Option<&Account>, new: Option<&Account>) {
        fn of<T>(account: Option<&Account>, items: fn(&Account) -> Vec<T>) -> Vec<T> {
            account.map(items).unwrap_or_default()
        }
        self.sync(&of(old, EmailClaim::of), &of(new, EmailClaim::of));
        self.sync(&of(old, AdministratorEntry::of), &of(new, AdministratorEntry::of));
        self.sync(&of(old, CharacterClaim::of), &of(new, CharacterClaim::of));
        self.sync(&of(old, RosterEntry::of), &of(new, RosterEntry::of));
        self.sync(&of(old, Rejection::of), &of(new, Rejection::of));

        let kept = of(new, GameToken::keys_of);
        for key in of(old, GameToken::keys_of).into_iter().filter(|key| !kept.contains(key)) {
            self.discard(key);
        }
    }
}
