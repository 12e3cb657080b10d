//! What keeping a server in step takes, whichever it is.

mod get_health;
mod lock;
mod outstanding;
mod request_reconciliation;
mod schedule_reconciliation;
mod servers;
mod status;
mod work;

pub use get_health::{GetHealth, VoiceHealth};
pub use lock::Lock;
pub use outstanding::Outstanding;
pub use request_reconciliation::RequestReconciliation;
pub use schedule_reconciliation::ScheduleReconciliation;
pub use servers::{ServerHealth, Servers};
pub use status::{Service, Status};
pub use work::{Failure, Findings, Outcome, Work};
