use lambda_runtime::{Error, LambdaEvent, service_fn};
use muster_shared::Context;
use muster_shared::aws::Transport;
use muster_shared::config::Config;
use muster_shared::operation::{Invocation, Need, Trigger};
use muster_shared::store::ItemKind;
use serde_json::value::RawValue;
use tracing::Instrument;

use crate::dispatch::{dispatch, operation_named};

/// Works for Lambda until it ends the process.
#[tokio::main(flavor = "current_thread")]
pub async fn serve() -> Result<(), Error> {
    tracing_subscriber::fmt()
        .json()
        .with_max_level(tracing::Level::WARN)
        .with_span_list(false)
        .init();
    let aws = Transport::install(Context::aws_defaults()).load().await;
    let cx = Context::new(Config::from_env(), aws);
    let handler = std::env::var("_HANDLER").ok().filter(|name| !name.is_empty());
    if let Some(kind) = handler.as_deref().and_then(kind_for_warm_up) {
        cx.store()?.warm_up(kind).await;
    }
    lambda_runtime::run(service_fn(|event| handle(&cx, handler.as_deref(), event))).await
}

/// Lambda gives a function a whole core while it starts, so that is the time to open a connection
/// for which a person would otherwise wait. It takes a kind of item that the role may read.
fn kind_for_warm_up(handler: &str) -> Option<ItemKind> {
    let operation = operation_named(handler)?;
    let readable = operation.needs().into_iter().find_map(|need| match need {
        Need::Read(kind) => Some(kind),
        _ => None,
    });
    readable.filter(|_| matches!(operation.trigger, Trigger::Http { .. }))
}

async fn handle(
    cx: &Context,
    handler: Option<&str>,
    event: LambdaEvent<Box<RawValue>>,
) -> Result<Box<RawValue>, Error> {
    let (request_id, event) = (event.context.request_id.as_str(), event.payload.get());
    let operation = dispatch(handler, event)?;
    let span = tracing::error_span!("operation", operation = operation.name, request_id);
    let reply = operation.invoke(cx, Invocation { request_id, event }).instrument(span).await;
    let reply = reply.map_err(|error| format!("{:#}", anyhow::Error::new(error)))?;
    Ok(RawValue::from_string(reply)?)
}
