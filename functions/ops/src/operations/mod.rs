mod answer_op;
mod cancel_op;
mod declare_op;
mod edit_op;
mod end_feed;
mod get_feed;
mod get_op;
mod get_op_options;
mod list_ops;
mod list_timers;
mod remind_of_ops;
mod renew_feed;
mod set_op_webhook;
mod update_op_choices;
mod withdraw_answers;

pub use list_ops::OpView;
use muster_shared::config::Module;
use muster_shared::prelude::*;

pub const AREA: Area = Area {
    name: "ops",
    module: Some(Module::Alliance),
    operations: &[
        Operation::endpoint::<list_ops::ListOps>(),
        Operation::endpoint::<list_timers::ListTimers>(),
        Operation::endpoint::<get_op::GetOp>(),
        Operation::endpoint::<declare_op::DeclareOp>(),
        Operation::endpoint::<edit_op::EditOp>(),
        Operation::endpoint::<cancel_op::CancelOp>(),
        Operation::endpoint::<answer_op::AnswerOp>(),
        Operation::endpoint::<get_op_options::GetOpOptions>(),
        Operation::endpoint::<update_op_choices::UpdateOpChoices>(),
        Operation::endpoint::<set_op_webhook::SetOpWebhook>(),
        Operation::endpoint::<renew_feed::RenewFeed>(),
        Operation::endpoint::<end_feed::EndFeed>(),
        Operation::endpoint::<get_feed::GetFeed>(),
        Operation::subscriber::<withdraw_answers::WithdrawAnswers>(),
        Operation::scheduled::<remind_of_ops::RemindOfOps>(),
    ],
};
