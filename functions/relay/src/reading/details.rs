use muster_shared::game::{OrganisationId, Place};
use muster_shared::prelude::*;

/// The game counts time in steps of 100 ns from the year 1601.
const TICKS_A_SECOND: i64 = 10_000_000;
const SECONDS_BEFORE_1970: i64 = 11_644_473_600;
const TERRITORIAL_CLAIM_UNIT: i64 = 32226;
const SOVEREIGNTY_HUB: i64 = 32458;

/// The fields of all types together. The game promises none, and spells many in several ways.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Details {
    #[serde(rename = "solarSystemID", alias = "solarsystemID")]
    pub system: Option<i64>,
    #[serde(rename = "structureID")]
    pub structure: Option<i64>,
    #[serde(rename = "structureName", alias = "structureLink")]
    structure_name: Option<String>,
    #[serde(rename = "planetID")]
    pub planet: Option<i64>,
    #[serde(rename = "moonID")]
    pub moon: Option<i64>,
    #[serde(rename = "structureTypeID", alias = "typeID")]
    type_id: Option<i64>,
    #[serde(rename = "campaignEventType")]
    campaign: Option<u8>,

    #[serde(rename = "charID", alias = "aggressorID", alias = "aggressorCharacterID")]
    pub character: Option<i64>,
    #[serde(rename = "corpID", alias = "aggressorCorpID")]
    pub corporation: Option<i64>,
    #[serde(rename = "allianceID", alias = "aggressorAllianceID")]
    pub alliance: Option<i64>,
    #[serde(rename = "corpName")]
    corporation_name: Option<String>,
    #[serde(rename = "allianceName")]
    alliance_name: Option<String>,
    /// A mercenary den names its attackers by a link, or as `Unknown`.
    #[serde(rename = "aggressorCorporationName")]
    corporation_link: Option<String>,
    #[serde(rename = "aggressorAllianceName")]
    alliance_link: Option<String>,

    #[serde(rename = "shieldPercentage")]
    shield_percent: Option<f64>,
    #[serde(rename = "armorPercentage")]
    armor_percent: Option<f64>,
    #[serde(rename = "hullPercentage")]
    hull_percent: Option<f64>,
    #[serde(rename = "shieldValue", alias = "shieldLevel")]
    shield_share: Option<f64>,
    #[serde(rename = "armorValue")]
    armor_share: Option<f64>,
    #[serde(rename = "hullValue")]
    hull_share: Option<f64>,

    /// The end of a timer, the start or end of a war, or the day that a bill is due.
    #[serde(
        rename = "timestamp",
        alias = "reinforceExitTime",
        alias = "decloakTime",
        alias = "timestampExited",
        alias = "timeStarted",
        alias = "startTime",
        alias = "endDate",
        alias = "dueDate"
    )]
    ticks: Option<i64>,
    #[serde(rename = "timeLeft")]
    ticks_left: Option<i64>,
    #[serde(rename = "daysUntilAbandon")]
    pub days_until_abandoned: Option<i64>,

    /// The quantity comes first.
    #[serde(rename = "listOfTypesAndQty")]
    fuel_pairs: Vec<(i64, i64)>,
    wants: Vec<Want>,

    #[serde(rename = "declaredByID")]
    pub declarer: Option<i64>,
    #[serde(rename = "againstID", alias = "defenderID")]
    pub defender: Option<i64>,
    #[serde(rename = "allyID")]
    pub ally: Option<i64>,
    /// Has left an alliance that is at war with `opponent`.
    #[serde(rename = "quitterID")]
    pub quitter: Option<i64>,
    #[serde(rename = "opponentID")]
    pub opponent: Option<i64>,
    #[serde(rename = "warHQ")]
    headquarters: Option<String>,
    #[serde(rename = "newCeoID")]
    pub new_ceo: Option<i64>,
    #[serde(rename = "oldOwnerCorpID")]
    pub old_owner: Option<i64>,
    #[serde(rename = "newOwnerCorpID")]
    pub new_owner: Option<i64>,
}

#[derive(Deserialize)]
struct Want {
    quantity: i64,
    #[serde(rename = "typeID")]
    type_id: i64,
}

impl Details {
    pub fn parse(text: &str) -> Option<Self> {
        serde_saphyr::from_str(text).ok()
    }

    /// The type of the thing that it is about.
    pub fn item_type(&self) -> Option<i64> {
        self.type_id.or(match self.campaign {
            Some(1) => Some(TERRITORIAL_CLAIM_UNIT),
            Some(2) => Some(SOVEREIGNTY_HUB),
            _ => None,
        })
    }

    pub fn place(&self) -> Option<Place> {
        self.structure
            .map(Place::Structure)
            .or(self.moon.map(Place::Moon))
            .or(self.planet.map(Place::Planet))
    }

    /// Tells that thing from all others.
    pub fn object(&self) -> Option<String> {
        let at = self.place().map(Place::id).or(self.system)?;
        Some(format!("{at}/{}", self.item_type().unwrap_or_default()))
    }

    /// The game names a corporation of its own as the pilot then.
    pub fn is_by_npcs(&self) -> bool {
        self.character.is_some_and(|id| OrganisationId(id).is_npc())
    }

    /// What is left of each layer, in percent.
    pub fn layers(&self) -> impl Iterator<Item = (&str, f64)> {
        [
            ("shield", self.shield_percent, self.shield_share),
            ("armor", self.armor_percent, self.armor_share),
            ("hull", self.hull_percent, self.hull_share),
        ]
        .into_iter()
        .filter_map(|(layer, percent, share)| {
            Some((layer, percent.or(share.map(|share| share * 100.0))?))
        })
    }

    pub fn time(&self) -> Option<Timestamp> {
        let second = self.ticks? / TICKS_A_SECOND - SECONDS_BEFORE_1970;
        Timestamp::from_second(second).ok().filter(|_| (0..=i64::from(u32::MAX)).contains(&second))
    }

    pub fn time_left(&self) -> Option<SignedDuration> {
        let seconds = self.ticks_left? / TICKS_A_SECOND;
        (seconds >= 0).then(|| SignedDuration::from_secs(seconds))
    }

    /// Quantities, and their types.
    pub fn fuel(&self) -> impl Iterator<Item = (i64, i64)> {
        self.fuel_pairs
            .iter()
            .copied()
            .chain(self.wants.iter().map(|want| (want.quantity, want.type_id)))
    }

    pub fn headquarters(&self) -> Option<String> {
        self.headquarters.as_deref().map(without_markup)
    }

    pub fn structure_name(&self) -> Option<String> {
        self.structure_name.as_deref().map(without_markup)
    }

    pub fn corporation_name(&self) -> Option<String> {
        self.corporation_name.clone().or_else(|| linked_name(self.corporation_link.as_deref()?))
    }

    pub fn alliance_name(&self) -> Option<String> {
        self.alliance_name.clone().or_else(|| linked_name(self.alliance_link.as_deref()?))
    }

    /// The ids of systems and types.
    pub fn things(&self) -> impl Iterator<Item = i64> {
        [self.system, self.item_type()]
            .into_iter()
            .flatten()
            .chain(self.fuel().map(|(_, kind)| kind))
    }

    /// The ids of characters and organisations.
    pub fn parties(&self) -> impl Iterator<Item = i64> {
        [
            self.character,
            self.corporation,
            self.alliance,
            self.declarer,
            self.defender,
            self.ally,
            self.quitter,
            self.opponent,
            self.new_ceo,
            self.old_owner,
            self.new_owner,
        ]
        .into_iter()
        .flatten()
    }
}

fn linked_name(link: &str) -> Option<String> {
    (link != "Unknown").then(|| without_markup(link))
}

fn without_markup(text: &str) -> String {
    text.split(['<', '>']).step_by(2).collect()
}
