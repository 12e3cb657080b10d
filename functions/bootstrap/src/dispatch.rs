use anyhow::{Context as _, Result};
use muster_shared::config::Module;
use muster_shared::operation::{Operation, Route, Trigger};
use serde_json::Value;

/// The operation that is to handle an event.
///
/// On AWS that is the function's `handler`. Under `cargo lambda watch` there is none, so the event
/// picks it: by its route, by its stream, or by the queue or rule that is named after it.
pub fn dispatch(handler: Option<&str>, event: &str) -> Result<&'static Operation> {
    if let Some(name) = handler {
        return operation_named(name).with_context(|| format!("no operation is named {name}"));
    }
    let event: Value = serde_json::from_str(event)?;
    let text = |pointer| event.pointer(pointer).and_then(Value::as_str).unwrap_or_default();
    let is_named =
        |arn: &str, operation: &Operation| arn.ends_with(&format!("-{}", operation.name));
    let (method, path) = (text("/requestContext/http/method"), text("/rawPath"));
    let takes = |operation: &&Operation| match operation.trigger {
        Trigger::Http { route: Route::DEFAULT, .. } => !method.is_empty(),
        Trigger::Http { route, .. } => route.method == method && route.capture(path).is_some(),
        Trigger::Queue { .. } => is_named(text("/Records/0/eventSourceARN"), operation),
        Trigger::Stream => text("/Records/0/eventSource") == "aws:dynamodb",
        Trigger::Schedule { .. } => is_named(text("/resources/0"), operation),
    };
    crate::operations(&Module::all())
        .filter(takes)
        .max_by_key(|operation| specificity(operation))
        .context("no operation takes this event")
}

pub fn operation_named(name: &str) -> Option<&'static Operation> {
    crate::operations(&Module::all()).find(|operation| operation.name == name)
}

/// Like the gateway, prefers a fixed segment to a parameter, and anything to the default route.
fn specificity(operation: &Operation) -> usize {
    match operation.trigger {
        Trigger::Http { route: Route::DEFAULT, .. } => 0,
        Trigger::Http { route, .. } => {
            route.path.split('/').filter(|part| !part.starts_with('{')).count()
        }
        _ => operation.name.len(),
    }
}
