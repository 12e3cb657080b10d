use muster_shared::prelude::*;

/// The types of notification that Muster has words for, as the game spells them.
#[derive(Clone, Copy, Debug, PartialEq, strum::Display, strum::EnumIter, strum::EnumString)]
pub enum Kind {
    StructureUnderAttack,
    StructureLostShields,
    StructureLostArmor,
    StructureDestroyed,
    TowerAlertMsg,
    OrbitalAttacked,
    OrbitalReinforced,
    SkyhookUnderAttack,
    SkyhookLostShields,
    SkyhookDestroyed,
    MercenaryDenAttacked,
    MercenaryDenReinforced,
    EntosisCaptureStarted,
    SovStructureReinforced,
    SovCommandNodeEventStarted,
    SovStructureDestroyed,
    SovAllClaimLostMsg,

    StructureFuelAlert,
    StructureServicesOffline,
    StructureWentLowPower,
    StructureWentHighPower,
    StructureLowReagentsAlert,
    StructureNoReagentsAlert,
    TowerResourceAlertMsg,

    WarDeclared,
    AllWarDeclaredMsg,
    CorpWarDeclaredMsg,
    AllianceWarDeclaredV2,
    CorpWarDeclaredV2,
    WarInherited,
    WarAdopted,
    WarRetracted,
    AllWarRetractedMsg,
    CorpWarRetractedMsg,
    WarRetractedByConcord,
    WarInvalid,
    WarConcordInvalidates,
    WarHQRemovedFromSpace,
    AllWarSurrenderMsg,
    CorpWarSurrenderMsg,
    AllyJoinedWarAggressorMsg,
    AllyJoinedWarAllyMsg,
    AllyJoinedWarDefenderMsg,
    CorpBecameWarEligible,
    CorpNoLongerWarEligible,

    CorpAppNewMsg,
    CorpAppInvitedMsg,
    CorpAppAcceptMsg,
    CharAppAcceptMsg,
    CharAppRejectMsg,
    CorpAppRejectCustomMsg,
    CharAppWithdrawMsg,
    CharLeftCorpMsg,
    CharTerminationMsg,
    CorpNewCEOMsg,

    SovAllClaimAquiredMsg,
    InfrastructureHubBillAboutToExpire,
    IHubDestroyedByBillFailure,
    /// It goes to whoever has assets there, so the structure can be anybody's.
    StructureImpendingAbandonmentAssetsAtRisk,
    StructureUnanchoring,
    OwnershipTransferred,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "NotificationTopic")]
pub enum Topic {
    Siege,
    Fuel,
    War,
    Members,
    Other,
}

impl Kind {
    /// By the order above, in which each topic is one run.
    pub fn topic(self) -> Topic {
        let ends = [
            (Self::SovAllClaimLostMsg, Topic::Siege),
            (Self::TowerResourceAlertMsg, Topic::Fuel),
            (Self::CorpNoLongerWarEligible, Topic::War),
            (Self::CorpNewCEOMsg, Topic::Members),
        ];
        let run = ends.into_iter().find(|&(last, _)| self as u8 <= last as u8);
        run.map_or(Topic::Other, |(_, topic)| topic)
    }

    /// The game repeats these for as long as the attack lasts.
    pub fn is_attack(self) -> bool {
        use Kind::*;
        matches!(
            self,
            StructureUnderAttack
                | TowerAlertMsg
                | OrbitalAttacked
                | SkyhookUnderAttack
                | MercenaryDenAttacked
                | EntosisCaptureStarted
        )
    }

    /// Whether several corporations get the same one.
    pub fn is_alliance_wide(self) -> bool {
        use Kind::*;
        match self {
            CorpBecameWarEligible | CorpNoLongerWarEligible => false,
            EntosisCaptureStarted
            | SovStructureReinforced
            | SovCommandNodeEventStarted
            | SovStructureDestroyed
            | SovAllClaimLostMsg
            | SovAllClaimAquiredMsg
            | IHubDestroyedByBillFailure => true,
            other => other.topic() == Topic::War,
        }
    }

    pub fn is_departure(self) -> bool {
        matches!(self, Self::CharLeftCorpMsg | Self::CharTerminationMsg)
    }
}

/// Any type's name in words: "Tower alert" for `TowerAlertMsg`.
pub fn label(kind: &str) -> String {
    let letters: Vec<_> = kind.trim_end_matches("Msg").chars().collect();
    let mut label = String::new();
    for (at, &letter) in letters.iter().enumerate() {
        let opens_word = at > 0
            && letter.is_uppercase()
            && letters.get(at + 1).is_some_and(|next| next.is_lowercase());
        if opens_word || (at > 0 && letter.is_uppercase() && letters[at - 1].is_lowercase()) {
            label.push(' ');
        }
        label.push(if opens_word { letter.to_ascii_lowercase() } else { letter });
    }
    label
}
