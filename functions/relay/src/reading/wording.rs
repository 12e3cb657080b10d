//! Puts a notification into words. Whatever is unknown is left out, and the sentence still reads.

use muster_shared::game::Place;
use muster_shared::prelude::*;

use super::{Details, Kind, Names, Reading, label};

struct Words<'a> {
    details: &'a Details,
    names: &'a Names,
}

impl Reading {
    pub fn tell(&self, names: &Names) -> String {
        match (self.kind, &self.details) {
            (Some(kind), Some(details)) => capitalise(&Words { details, names }.tell(kind)),
            (Some(_), None) => format!(
                "{}. Its details could not be read, so look in the game.",
                label(&self.notification.kind)
            ),
            (None, _) => format!("{}.", capitalise(&label(&self.notification.kind))),
        }
    }

    /// Its title, and when it ends.
    pub fn timer(&self, names: &Names) -> Option<(String, Timestamp)> {
        let details = self.details.as_ref()?;
        let (name, object) = (timer_name(self.kind?)?, Words { details, names }.object());
        Some((format!("{}: {object}", capitalise(name)), details.time()?))
    }
}

fn timer_name(kind: Kind) -> Option<&'static str> {
    use Kind::*;
    Some(match kind {
        StructureLostShields => "armor timer",
        StructureLostArmor => "hull timer",
        OrbitalReinforced
        | SkyhookLostShields
        | MercenaryDenReinforced
        | SovStructureReinforced => "reinforcement timer",
        _ => return None,
    })
}

impl Words<'_> {
    fn tell(&self, kind: Kind) -> String {
        use Kind::*;
        let Details { character, corporation, declarer, defender, ally, new_ceo, .. } =
            *self.details;
        let (object, by, damage, fuel) =
            (self.object(), self.attacker(), self.damage(), self.fuel());
        let [pilot, corporation, declarer, defender, ally, new_ceo] =
            [character, corporation, declarer, defender, ally, new_ceo].map(|id| self.party(id));
        let at = |what: &str| {
            self.details
                .time()
                .map(|time| format!(" {what} {} EVE time.", time.strftime("%a %-d %b at %H:%M")))
                .unwrap_or_default()
        };
        let timer =
            timer_name(kind).map(|name| at(&format!("The {name} is on"))).unwrap_or_default();
        let war = format!("the war of {declarer} against {defender}");
        let system = self.system().unwrap_or("a system".into());
        match kind {
            StructureUnderAttack | TowerAlertMsg | OrbitalAttacked | SkyhookUnderAttack
            | MercenaryDenAttacked => {
                format!("{object} is under attack{by}.{damage}")
            }
            StructureLostShields | SkyhookLostShields => {
                format!("{object} has lost its shields.{timer}")
            }
            StructureLostArmor => format!("{object} has lost its armor.{timer}"),
            OrbitalReinforced | MercenaryDenReinforced | SovStructureReinforced => {
                format!("{object} has been reinforced{by}.{timer}")
            }
            StructureDestroyed | SkyhookDestroyed | SovStructureDestroyed => {
                format!("{object} has been destroyed.")
            }
            EntosisCaptureStarted => format!("Someone is using an entosis link on {object}."),
            SovCommandNodeEventStarted => format!("Command nodes are out for {object}."),
            SovAllClaimLostMsg => format!("We have lost sovereignty in {system}."),
            SovAllClaimAquiredMsg => format!("We have gained sovereignty in {system}."),
            InfrastructureHubBillAboutToExpire => {
                format!(
                    "The sovereignty bill for {system} is about to expire.{}",
                    at("It is due on")
                )
            }
            IHubDestroyedByBillFailure => {
                format!("{object} has been destroyed because its bill was not paid.")
            }

            StructureImpendingAbandonmentAssetsAtRisk => {
                let when = match self.details.days_until_abandoned {
                    Some(1) => "in about a day".into(),
                    Some(days @ 2..) => format!("in about {days} days"),
                    _ => "soon".into(),
                };
                format!("{object} will be abandoned {when}. The assets in it are at risk.")
            }
            StructureUnanchoring => {
                let left = self
                    .details
                    .time_left()
                    .map(|left| format!(" That takes another {}.", span(left)));
                format!("{object} is being unanchored.{}", left.unwrap_or_default())
            }
            OwnershipTransferred => format!("{object} has been transferred{}.", self.transfer()),

            StructureFuelAlert | TowerResourceAlertMsg => format!("{object} is low on fuel.{fuel}"),
            StructureServicesOffline => format!("Services have gone offline at {object}."),
            StructureWentLowPower => format!("{object} has gone into low power."),
            StructureWentHighPower => format!("{object} is back at full power."),
            StructureLowReagentsAlert => format!("{object} is low on reagents."),
            StructureNoReagentsAlert => format!("{object} has run out of reagents."),

            WarDeclared
            | AllWarDeclaredMsg
            | CorpWarDeclaredMsg
            | AllianceWarDeclaredV2
            | CorpWarDeclaredV2 => {
                let home =
                    self.details.headquarters().map(|home| format!(" Their war HQ is {home}."));
                format!(
                    "{declarer} has declared war on {defender}.{}{}",
                    at("Fighting can start on"),
                    home.unwrap_or_default()
                )
            }
            WarAdopted => self.war_follows(self.details.defender, self.details.declarer),
            WarInherited => self.war_follows(self.details.quitter, self.details.opponent),
            WarRetracted | AllWarRetractedMsg | CorpWarRetractedMsg => {
                format!("{war} has been retracted.{}", at("It is over on"))
            }
            WarRetractedByConcord | WarInvalid | WarConcordInvalidates => {
                format!("CONCORD is ending {war}.{}", at("It is over on"))
            }
            WarHQRemovedFromSpace => format!("The HQ is gone in {war}."),
            AllWarSurrenderMsg | CorpWarSurrenderMsg => format!("A surrender ends {war}."),
            AllyJoinedWarAggressorMsg | AllyJoinedWarAllyMsg | AllyJoinedWarDefenderMsg => {
                format!("{ally} joins a war as the defender's ally.{}", at("They can fight from"))
            }
            CorpBecameWarEligible => "War can now be declared on the corporation.".into(),
            CorpNoLongerWarEligible => "War can no longer be declared on the corporation.".into(),

            CorpAppNewMsg => format!("{pilot} has applied to join {corporation}."),
            CorpAppInvitedMsg => format!("{pilot} has been invited to join {corporation}."),
            CorpAppAcceptMsg | CharAppAcceptMsg => {
                format!("{pilot} has been accepted into {corporation}.")
            }
            CharAppRejectMsg | CorpAppRejectCustomMsg => {
                format!("The application of {pilot} to {corporation} was turned down.")
            }
            CharAppWithdrawMsg => {
                format!("{pilot} has withdrawn their application to {corporation}.")
            }
            CharLeftCorpMsg | CharTerminationMsg => format!("{pilot} has left {corporation}."),
            CorpNewCEOMsg => format!("{new_ceo} is the new CEO of {corporation}."),
        }
    }

    /// Such as "the Astrahus Anvil Prime in Ostrava", or "the Customs Office at Ostrava IV".
    fn object(&self) -> String {
        let (place, system) = (self.details.place(), self.system());
        let what = self.names.get(self.details.item_type()).unwrap_or("structure");
        let within = system.as_ref().map(|system| format!(" in {system}")).unwrap_or_default();
        let given = self.details.structure_name();
        match (place, self.names.get(place.map(Place::id)).or(given.as_deref())) {
            (Some(Place::Structure(_)) | None, Some(name)) => {
                // The game puts the system before a structure's name.
                let own = system.and_then(|system| name.strip_prefix(&format!("{system} - ")));
                format!("the {what} \"{}\"{within}", own.unwrap_or(name))
            }
            (_, Some(name)) => format!("the {what} at {name}"),
            (_, None) => format!("the {what}{within}"),
        }
    }

    fn system(&self) -> Option<String> {
        let id = self.details.system?;
        Some(self.names.get(Some(id)).map_or(format!("system {id}"), Into::into))
    }

    fn party(&self, id: Option<i64>) -> String {
        match (self.names.get(id), id) {
            (Some(name), _) => name.into(),
            (None, Some(id)) => format!("someone with the id {id}"),
            (None, None) => "someone".into(),
        }
    }

    /// A corporation that leaves an alliance takes the alliance's wars with it.
    fn war_follows(&self, leaver: Option<i64>, enemy: Option<i64>) -> String {
        let [leaver, enemy] = [leaver, enemy].map(|id| self.party(id));
        let alliance = self.names.get(self.details.alliance).unwrap_or("its alliance");
        format!("{leaver} has left {alliance}, and is now in a war of its own with {enemy}.")
    }

    fn transfer(&self) -> String {
        let Details { old_owner, new_owner, character, .. } = *self.details;
        let parts = [("from", old_owner), ("to", new_owner), ("by", character)];
        let known = parts.into_iter().filter(|(_, id)| id.is_some());
        known.map(|(word, id)| format!(" {word} {}", self.party(id))).collect::<Vec<_>>().concat()
    }

    fn attacker(&self) -> String {
        let Details { character, corporation, alliance, .. } = self.details;
        let corporation_name = self.details.corporation_name();
        let alliance_name = self.details.alliance_name();
        let corporation = corporation_name.as_deref().or(self.names.get(*corporation));
        if self.details.is_by_npcs() {
            return corporation
                .map_or(" by NPCs".into(), |corporation| format!(" by {corporation} (NPCs)"));
        }
        let who: Vec<_> = self.names.get(*character).into_iter().chain(corporation).collect();
        let alliance = alliance_name.as_deref().or(self.names.get(*alliance));
        let alliance = alliance.map(|alliance| format!(" ({alliance})")).unwrap_or_default();
        if who.is_empty() { String::new() } else { format!(" by {}{alliance}", who.join(" of ")) }
    }

    /// Rounded down, so that nothing damaged reads as whole.
    fn damage(&self) -> String {
        sentence(
            self.details.layers().map(|(layer, left)| format!("{layer} {}%", left.floor())),
            "",
        )
    }

    fn fuel(&self) -> String {
        let amount = |(quantity, kind)| {
            format!("{quantity} x {}", self.names.get(Some(kind)).unwrap_or("fuel"))
        };
        sentence(self.details.fuel().take(5).map(amount), " left")
    }
}

fn span(time: SignedDuration) -> String {
    match (time.as_mins() + 30) / 60 {
        ..=1 => "hour".into(),
        hours @ ..48 => format!("{hours} hours"),
        hours => format!("{} days", (hours + 12) / 24),
    }
}

fn sentence(parts: impl Iterator<Item = String>, end: &str) -> String {
    let list = Vec::from_iter(parts).join(", ");
    if list.is_empty() { list } else { format!(" {}{end}.", capitalise(&list)) }
}

fn capitalise(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use muster_shared::game::Notification;
    use muster_shared::model::examples::{seeded, time};
    use proptest::prelude::*;
    use strum::IntoEnumIterator;

    use super::*;

    fn tell(kind: &str, text: &str) -> String {
        let notification =
            Notification { id: 1, kind: kind.into(), at: time(0), text: text.into() };
        Reading::of(notification).tell(&Names::default())
    }

    #[test]
    fn a_sentence_stands_without_any_name_or_field() {
        assert_eq!(
            tell(
                "TowerAlertMsg",
                "solarSystemID: 3\nshieldValue: 0.999\naggressorAllianceID: null\n"
            ),
            "The structure in system 3 is under attack. Shield 99%."
        );
        assert_eq!(
            tell("StructureLostArmor", "timestamp: -5"),
            "The structure has lost its armor."
        );
        assert_eq!(
            tell("WarHQRemovedFromSpace", "a: ["),
            "War HQ removed from space. Its details could not be read, so look in the game."
        );
        for kind in Kind::iter() {
            let told = tell(&kind.to_string(), "{}");
            assert!(
                told.starts_with(char::is_uppercase) && told.ends_with('.') && !told.contains("  "),
                "{told}"
            );
        }
    }

    #[test]
    fn a_mercenary_den_names_its_attackers_by_link_or_not_at_all() {
        let corporation =
            r#"aggressorCorporationName: <a href="showinfo:2//98000777">Ninth Lantern Salvage</a>"#;
        assert_eq!(
            tell(
                "MercenaryDenReinforced",
                &format!("aggressorAllianceName: Unknown\n{corporation}")
            ),
            "The structure has been reinforced by Ninth Lantern Salvage."
        );
        assert_eq!(
            tell("MercenaryDenAttacked", "aggressorCorporationName: Unknown"),
            "The structure is under attack."
        );
    }

    #[test]
    fn the_games_clock_is_read_to_the_second() {
        let details = Details::parse("timestamp: 132148470780000000").unwrap();
        assert_eq!(details.time().unwrap().to_string(), "2019-10-06T14:51:18Z");
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn any_text_gives_some_sentence(
            text in r"((timestamp|timeLeft|shieldLevel|charID|wants|warHQ): |&a |\*a|-?9223372036854775807|-9223372036854775808|1e308|\.nan|[\[\]{}<>é'9 \n-]){0,20}",
        ) {
            for kind in ["StructureLostShields", "TowerResourceAlertMsg", "WarDeclared", "OrbitalAttacked", "StructureUnanchoring"] {
                prop_assert!(tell(kind, &text).ends_with('.'));
            }
        }
    }
}
