use std::path::{Path, PathBuf};

use anyhow::Context as _;
use http::header::{
    ACCEPT_ENCODING, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_SECURITY_POLICY, CONTENT_TYPE,
    REFERRER_POLICY, VARY,
};
use muster_shared::operation::{HttpRequest, HttpResponse};
use muster_shared::prelude::*;

use crate::compression::read_compressed;
use crate::get_site::Site;

/// Where the built portal lies in the Lambda artefact, beside the executable.
pub const FOLDER: &str = "portal";
const PAGE: &str = "index.html";
/// Marks the place in the page for the site's settings.
const SITE_MARKER: &str = "<!--site-->";

pub struct ServePortal;

impl Endpoint for ServePortal {
    const NAME: &str = "serve-portal";
    const SUMMARY: &str = "Serve the portal's files, and its page for any other path";
    const ROUTE: Route = Route::DEFAULT;
    const NEEDS: &[Need] = &[];
    type Caller = Anyone;
    type Request = HttpRequest;
    type Response = HttpResponse;

    async fn handle(cx: &Context, _: Anyone, request: HttpRequest) -> Result<HttpResponse> {
        let path = request.uri().path();
        let missing = || Error::not_found(format!("There is no {} {path}.", request.method()));
        let name = file_name(path).filter(|_| request.method().is_safe()).ok_or_else(missing)?;
        let root = std::env::var_os("LAMBDA_TASK_ROOT").map(PathBuf::from).unwrap_or_default();
        let file = root.join(FOLDER).join(name);

        // The names of assets carry a hash of their content.
        let cache = if name.starts_with("assets/") {
            "public, max-age=31536000, immutable"
        } else {
            "no-cache"
        };
        let mut response = http::Response::builder()
            .header(CONTENT_TYPE, mime_guess::from_path(name).first_or_octet_stream().as_ref())
            .header(CACHE_CONTROL, cache)
            .header(CONTENT_SECURITY_POLICY, policy(&cx.files_origin().unwrap_or_default()))
            .header(REFERRER_POLICY, "same-origin")
            .header(VARY, ACCEPT_ENCODING);
        let accepted = request.headers().get(ACCEPT_ENCODING).and_then(|value| value.to_str().ok());
        let body = if name == PAGE {
            let page = std::fs::read_to_string(file).context("reading the portal's page")?;
            with_settings(&page, &Site::of(cx.config())?)?.into()
        } else if let Some((bytes, coding)) = read_compressed(&file, accepted.unwrap_or_default()) {
            response = response.header(CONTENT_ENCODING, coding);
            bytes.into()
        } else {
            std::fs::read(file).map_err(|_| missing())?.into()
        };
        Ok(response.body(body).context("building a reply")?)
    }
}

/// The portal needs the settings before it can show anything, so they save it a round of requests.
fn with_settings(page: &str, site: &Site) -> Result<String> {
    // Without a `<`, no name of a site can end the element.
    let json = serde_json::to_string(site).context("writing JSON")?.replace('<', r"\u003c");
    let element = format!(r#"<script type="application/json" id="site">{json}</script>"#);
    Ok(page.replacen(SITE_MARKER, &element, 1))
}

/// Styles may be inline because the component library sets its theme that way. Scripts may not.
fn policy(files: &str) -> String {
    format!(
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: {files}; \
         connect-src 'self' {files}; object-src 'none'; base-uri 'none'; form-action 'self'; \
         frame-ancestors 'none'"
    )
}

/// A path without an extension is a page of the portal. No path leads out of the folder.
fn file_name(path: &str) -> Option<&str> {
    let name = path.trim_start_matches('/');
    if name.split('/').next() == Some("api") {
        return None;
    }
    if Path::new(name).extension().is_none() {
        return Some(PAGE);
    }
    name.split('/').all(|segment| !segment.starts_with('.')).then_some(name)
}

#[cfg(test)]
mod tests {
    use muster_shared::config::{Config, Setting};

    use super::*;

    #[test]
    fn the_name_of_a_site_stays_text_in_the_page() {
        let name = "</script><!--site--> & \"Co\"";
        let value = |setting| if setting == Setting::SiteName { name } else { "demo" };
        let config = Config::from_lookup(|setting| Some(value(setting).into()));
        let page = with_settings("<!--site-->", &Site::of(&config).unwrap()).unwrap();
        let json = page.split_once('>').unwrap().1.strip_suffix("</script>").unwrap();
        assert!(!json.contains('<'), "{json}");
        assert_eq!(serde_json::from_str::<serde_json::Value>(json).unwrap()["name"], name);
    }

    #[test]
    fn pages_fall_back_to_the_index_and_the_api_does_not() {
        assert_eq!(file_name("/admin/members"), Some("index.html"));
        assert_eq!(file_name("/assets/index-1a2b.js"), Some("assets/index-1a2b.js"));
        assert_eq!(file_name("/api/nothing"), None);
    }

    #[test]
    fn no_path_leaves_the_folder() {
        assert_eq!(file_name("/assets/../../secret.txt"), None);
        assert_eq!(file_name("//etc/resolv.conf"), Some("etc/resolv.conf"));
    }
}
