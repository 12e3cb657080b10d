use std::time::{Duration, Instant};

use anyhow::Context as _;
use muster_shared::operation::Feed;
use serde_json::json;
use url::Url;

use super::call::{Call, Due, State, Topic};
use super::destination;
use crate::keys::SigningSecret;
use crate::prelude::*;

/// The minutes after each failed attempt: some 28 hours in all.
const BACKOFF: [i64; 7] = [1, 5, 30, 120, 300, 600, 600];
const TIME_LIMIT: Duration = Duration::from_secs(10);

pub struct Deliver;

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
pub enum Delivery {
    First(Box<Event>),
    Again { call: Uuid },
}

impl Job for Delivery {
    const WORKER: &str = "deliver-call";
}

impl Worker for Deliver {
    const SUMMARY: &str = "Make one attempt at a call to a Service's endpoint";
    const NEEDS: &[Need] =
        &[Need::edit::<Due>(), Need::edit::<Call>(), Service::READ, SigningSecret::OPEN];
    const FEED: Feed = Feed::Events(|fact| queued_call(fact).is_some());
    const TIME_LIMIT: SignedDuration = SignedDuration::from_secs(45);
    const CONCURRENCY: Concurrency = Concurrency::PACED;
    type Job = Delivery;

    async fn handle(cx: &Context, job: Delivery) -> Result<()> {
        let id = match job {
            Delivery::First(event) => queued_call(&event.fact).unwrap_or_default(),
            Delivery::Again { call } => call,
        };
        let (store, Some(due)) = (cx.store()?, claim(cx, id).await?) else { return Ok(()) };
        let (call, service) = futures::try_join!(
            store.get::<Call>(Key::new(due.service, id)),
            Service::load(cx, due.service)
        )?;
        let (Some(Stored { item: mut call, .. }), Some(service)) = (call, service) else {
            return store.forget(due.key()).await;
        };
        let started = Instant::now();
        // The attempt is claimed, so a retry of this job would do nothing. The call's log tells instead.
        let reply = send(cx, &service, &mut call).await.unwrap_or_else(|error| {
            let cause = format!("{:#}", anyhow::Error::new(error));
            tracing::error!(cause, "a call was not sent");
            Err("It was not sent because of a fault on our side.")
        });
        call.note_attempt(reply.ok(), reply.err().map(Into::into), started);
        // A test is tried once, as someone is waiting to see how it went.
        if call.state == State::Failed && due.tries <= BACKOFF.len() && !call.is_test() {
            (call.state, call.next_attempt_at) = (State::Pending, Some(due.at));
            return store.note_all(&[call]).await;
        }
        store.note_all(&[call]).await?;
        store.forget(due.key()).await
    }
}

fn queued_call(fact: &Fact) -> Option<Uuid> {
    match fact {
        Fact::Service { fact: ServiceFact::CallQueued { call, .. }, .. } => Some(*call),
        _ => None,
    }
}

/// Sets the time of the next attempt first, so that a twin yields and a worker's death loses nothing.
async fn claim(cx: &Context, call: Uuid) -> Result<Option<Stored<Due>>> {
    let found = cx.store()?.get::<Due>(Key::among(call)).await?;
    let Some(due) = found.filter(|due| due.at <= cx.now()) else { return Ok(None) };
    let wait = SignedDuration::from_mins(*BACKOFF.get(due.tries).unwrap_or(&1));
    let next = Due { at: cx.now() + wait, tries: due.tries + 1, ..due.item.clone() };
    cx.store()?.try_note(Some(&due), next).await
}

/// The outer error is ours, and the inner the endpoint's. It goes where the settings say now.
async fn send(
    cx: &Context,
    service: &Service,
    call: &mut Call,
) -> Result<Result<u16, &'static str>> {
    let settings = service.settings(call.environment).zip(call.topic);
    let Some(address) = settings.and_then(|(settings, topic)| settings.endpoints.of(topic)) else {
        return Ok(Err("The settings no longer have this endpoint."));
    };
    call.endpoint = address.into();
    let url = Url::parse(address).context("an endpoint")?;
    let resolved =
        tokio::time::timeout(TIME_LIMIT, destination::resolve(&url, cx.config().stage()?));
    let addresses = match resolved.await.unwrap_or(Err("The name did not resolve in time.")) {
        Ok(addresses) => addresses,
        Err(why) => return Ok(Err(why)),
    };
    let client = muster_shared::https::client_builder()
        .resolve_to_addrs(url.host_str().unwrap_or_default(), &addresses)
        .no_proxy()
        .user_agent(concat!("Muster/", env!("CARGO_PKG_VERSION")))
        .timeout(TIME_LIMIT);
    let mut request = client.build().context("building the HTTP client")?.post(url);
    let (body, secret) = (payload(call), SigningSecret::of(cx, service, call.environment).await?);
    for (name, value) in secret.headers(&call.id.to_string(), cx.now(), &body) {
        request = request.header(name, value);
    }
    Ok(match request.header("content-type", "application/json").body(body).send().await {
        Ok(reply) => Ok(reply.status().as_u16()),
        Err(error) if error.is_timeout() => Err("It gave no reply within 10 seconds."),
        Err(_) => Err("The connection failed."),
    })
}

/// It holds nothing about the person, so one that comes late or twice tells nothing that it should not.
fn payload(call: &Call) -> String {
    let valid = call.topic != Some(Topic::AccessLost);
    let data = json!({ "id": call.user, "valid": valid, "environment": call.environment, "test": call.is_test() });
    json!({ "type": call.topic, "timestamp": call.at, "data": data }).to_string()
}
