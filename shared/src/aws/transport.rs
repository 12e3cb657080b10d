//! The connections over which a function calls AWS.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use aws_config::ConfigLoader;
use aws_config::stalled_stream_protection::StalledStreamProtectionConfig;
use aws_smithy_runtime_api::box_error::BoxError;
use aws_smithy_runtime_api::client::http::{
    HttpClient, HttpConnector, HttpConnectorFuture, HttpConnectorSettings, SharedHttpConnector,
};
use aws_smithy_runtime_api::client::orchestrator::{HttpRequest, HttpResponse};
use aws_smithy_runtime_api::client::result::ConnectorError;
use aws_smithy_runtime_api::client::runtime_components::RuntimeComponents;
use aws_smithy_types::body::SdkBody;

use crate::https;

/// The same as the SDK's own.
const CONNECT_TIMEOUT: Duration = Duration::from_millis(3100);

/// An HTTP client for the SDK that gives up all its connections when one of them fails.
///
/// The connections of a frozen function tend to be closed together. The SDK's own client takes the
/// next one from its pool for each retry, and so can spend all its attempts on closed ones.
#[derive(Clone, Debug, Default)]
pub struct Transport {
    /// Empty before the first call, and after a failure.
    pool: Arc<Mutex<Option<reqwest::Client>>>,
}

impl Transport {
    /// It reads each reply whole, within the call's time limit, so the SDK need not watch for
    /// streams that stall.
    pub fn install(loader: ConfigLoader) -> ConfigLoader {
        loader
            .http_client(Self::default())
            .stalled_stream_protection(StalledStreamProtectionConfig::disabled())
    }

    fn pool(&self) -> MutexGuard<'_, Option<reqwest::Client>> {
        self.pool.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn client(&self) -> reqwest::Result<reqwest::Client> {
        let mut pool = self.pool();
        if let Some(client) = &*pool {
            return Ok(client.clone());
        }
        let client = https::client_builder().connect_timeout(CONNECT_TIMEOUT).build()?;
        Ok(pool.insert(client).clone())
    }

    async fn send(self, request: HttpRequest) -> Result<HttpResponse, ConnectorError> {
        let request = to_reqwest(request).map_err(ConnectorError::user)?;
        let response = self.exchange(request).await.map_err(|error| {
            self.pool().take();
            ConnectorError::io(error.without_url().into())
        })?;
        HttpResponse::try_from(response).map_err(|error| ConnectorError::other(error.into(), None))
    }

    async fn exchange(
        &self,
        request: reqwest::Request,
    ) -> reqwest::Result<http::Response<SdkBody>> {
        let mut reply = self.client()?.execute(request).await?;
        let mut response = http::Response::new(SdkBody::empty());
        *response.status_mut() = reply.status();
        *response.headers_mut() = std::mem::take(reply.headers_mut());
        *response.body_mut() = reply.bytes().await?.into();
        Ok(response)
    }
}

/// Functions stream nothing to AWS: browsers upload files straight to S3.
fn to_reqwest(request: HttpRequest) -> Result<reqwest::Request, BoxError> {
    let (head, body) = request.try_into_http1x()?.into_parts();
    let body = body.bytes().ok_or("a request to AWS has a streamed body")?.to_vec();
    Ok(http::Request::from_parts(head, body).try_into()?)
}

impl HttpConnector for Transport {
    fn call(&self, request: HttpRequest) -> HttpConnectorFuture {
        HttpConnectorFuture::new(self.clone().send(request))
    }
}

impl HttpClient for Transport {
    fn http_connector(
        &self,
        _: &HttpConnectorSettings,
        _: &RuntimeComponents,
    ) -> SharedHttpConnector {
        SharedHttpConnector::new(self.clone())
    }
}
