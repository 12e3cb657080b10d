use anyhow::Context as _;
use futures::future::LocalBoxFuture;
use http::header::{CACHE_CONTROL, ORIGIN, SET_COOKIE, X_CONTENT_TYPE_OPTIONS};
use http::{HeaderName, HeaderValue, StatusCode};
use lambda_http::Body;
use lambda_http::aws_lambda_events::apigw::ApiGatewayV2httpResponse;
use schemars::{Schema, SchemaGenerator};

use super::output::problem_response;
use super::{Caller, Input, Invocation, Need, Operation, Output, Trigger};
use crate::config::Setting;
use crate::{Context, Error, Result};

/// Each outside call has a limit of its own. This keeps their sum below the function's 29 seconds.
const TIME_LIMIT: std::time::Duration = std::time::Duration::from_secs(28);
const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");

pub type HttpRequest = lambda_http::Request;
pub type HttpResponse = http::Response<Body>;

/// An operation behind an HTTP route.
#[expect(async_fn_in_trait, reason = "functions run on one thread")]
pub trait Endpoint {
    const NAME: &str;
    const SUMMARY: &str;
    const ROUTE: Route;
    const NEEDS: &[Need];
    /// The access rule.
    type Caller: Caller;
    type Request: Input;
    type Response: Output;

    async fn handle(
        cx: &Context,
        caller: Self::Caller,
        request: Self::Request,
    ) -> Result<Self::Response>;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    pub method: &'static str,
    /// A segment in braces is a parameter.
    pub path: &'static str,
}

impl Route {
    /// Takes whatever no other route does.
    pub const DEFAULT: Self = Self { method: "ANY", path: "$default" };

    pub const fn get(path: &'static str) -> Self {
        Self { method: "GET", path }
    }

    pub const fn post(path: &'static str) -> Self {
        Self { method: "POST", path }
    }

    pub const fn put(path: &'static str) -> Self {
        Self { method: "PUT", path }
    }

    pub const fn patch(path: &'static str) -> Self {
        Self { method: "PATCH", path }
    }

    pub const fn delete(path: &'static str) -> Self {
        Self { method: "DELETE", path }
    }

    /// The parameters of a path, still percent-encoded, if it is this route's.
    pub fn capture<'a>(&self, path: &'a str) -> Option<Vec<(&'static str, &'a str)>> {
        let mut segments = path.split('/');
        let mut parameters = Vec::new();
        for pattern in self.path.split('/') {
            let segment = segments.next()?;
            match pattern.strip_prefix('{').and_then(|name| name.strip_suffix('}')) {
                Some(name) => parameters.push((name, segment)),
                None if pattern == segment => {}
                None => return None,
            }
        }
        segments.next().is_none().then_some(parameters)
    }
}

/// The types that an endpoint takes and gives, for the OpenAPI document.
#[derive(Default)]
pub struct Contract {
    /// An object with a property for each path and query parameter.
    pub parameters: Option<Schema>,
    pub body: Option<Schema>,
    pub form: Option<Schema>,
    pub response: Option<Schema>,
    /// What it answers with 400 or 401, where a standard asks for something else than a problem.
    pub refusal: Option<Schema>,
    pub redirects: bool,
    pub gives_document: bool,
}

impl Operation {
    pub const fn endpoint<E: Endpoint + 'static>() -> Self {
        Self {
            name: E::NAME,
            summary: E::SUMMARY,
            trigger: Trigger::Http {
                route: E::ROUTE,
                rule: E::Caller::RULE,
                contract: contract::<E>,
            },
            needs: [E::NEEDS, E::Caller::NEEDS],
            handler: |cx, call| Box::pin(invoke(cx, call, answer::<E>)),
        }
    }
}

fn contract<E: Endpoint>(generator: &mut SchemaGenerator) -> Contract {
    let mut contract = Contract::default();
    E::Request::describe(generator, &mut contract);
    E::Response::describe(generator, &mut contract);
    contract
}

/// The part of a request that differs between endpoints. It is boxed, so that the rest is
/// compiled once and not for each endpoint.
type Answer<'a> = LocalBoxFuture<'a, Result<HttpResponse>>;

fn answer<E: Endpoint + 'static>(cx: &Context, request: HttpRequest) -> Answer<'_> {
    Box::pin(async move {
        let caller = E::Caller::admit(cx, &request).await?;
        let input = E::Request::parse(&request, E::ROUTE)?;
        E::handle(cx, caller, input).await?.into_response(cx)
    })
}

async fn invoke(
    cx: &Context,
    call: Invocation<'_>,
    answer: fn(&Context, HttpRequest) -> Answer<'_>,
) -> Result<String> {
    let outcome = async {
        let request = read_request(call.event)?;
        check_origin(cx, &request)?;
        answer(cx, request).await
    };
    let too_slow = |_| {
        Err(Error::unavailable(
            "too_slow",
            "That took too long, and may not be done. Look, and try again.",
        ))
    };
    let outcome = tokio::time::timeout(TIME_LIMIT, outcome).await.unwrap_or_else(too_slow);
    let mut response = outcome.or_else(problem_response)?;
    response.headers_mut().extend(call.request_id.parse().ok().map(|id| (REQUEST_ID, id)));
    to_gateway_reply(response)
}

fn read_request(event: &str) -> Result<HttpRequest> {
    lambda_http::request::from_str(event).map_err(|_| {
        Error::refused(StatusCode::BAD_REQUEST, "malformed_request", "The request is malformed.")
    })
}

/// Browsers name the origin of every write. Scripts name none, and carry nobody else's cookie.
fn check_origin(cx: &Context, request: &HttpRequest) -> Result<()> {
    let Some(origin) = request.headers().get(ORIGIN).filter(|_| !request.method().is_safe()) else {
        return Ok(());
    };
    let site = cx.config().get(Setting::SiteUrl)?;
    if origin != site {
        return Err(Error::forbidden("wrong_origin", format!("Open the portal at {site}.")));
    }
    Ok(())
}

fn to_gateway_reply(response: HttpResponse) -> Result<String> {
    let (mut parts, body) = response.into_parts();
    let mut reply = ApiGatewayV2httpResponse::default();
    let cookies = parts.headers.get_all(SET_COOKIE).iter();
    reply.cookies = cookies.filter_map(|cookie| Some(cookie.to_str().ok()?.to_owned())).collect();
    parts.headers.remove(SET_COOKIE);
    parts.headers.entry(CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
    parts.headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    reply.headers = parts.headers;
    reply.status_code = parts.status.as_u16().into();
    reply.is_base64_encoded = matches!(body, Body::Binary(_));
    reply.body = (!body.is_empty()).then_some(body);
    Ok(serde_json::to_string(&reply).context("writing the reply")?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_route_captures_only_its_own_paths() {
        let route = Route::delete("/api/me/characters/{id}");
        assert_eq!(route.capture("/api/me/characters/7"), Some(vec![("id", "7")]));
        assert_eq!(route.capture("/api/me/characters"), None);
        assert_eq!(route.capture("/api/me/characters/7/8"), None);
        assert_eq!(route.capture("/api/you/characters/7"), None);
    }
}
