mod delete_division;
mod list_division_members;
mod list_divisions;
mod remove_from_division;
mod save_division;
mod seat_in_division;

use muster_shared::config::Module;
use muster_shared::model::DivisionId;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "divisions",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<list_divisions::ListDivisions>(),
        Operation::endpoint::<save_division::SaveDivision>(),
        Operation::endpoint::<delete_division::DeleteDivision>(),
        Operation::endpoint::<list_division_members::ListDivisionMembers>(),
        Operation::endpoint::<seat_in_division::SeatInDivision>(),
        Operation::endpoint::<remove_from_division::RemoveFromDivision>(),
    ],
};

#[derive(Deserialize, JsonSchema)]
pub struct SeatPath {
    division: DivisionId,
    account: AccountId,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Seat {
    Requested,
    Member,
}

impl Seat {
    fn of(account: &Account, division: DivisionId) -> Option<Self> {
        account
            .seat_in(division)
            .map(|approved| if approved { Self::Member } else { Self::Requested })
    }
}
