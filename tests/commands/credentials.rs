//! The kinds of profile with which operators log in, against a mock of AWS's login services.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;
use std::sync::{Arc, Mutex};

use aws_lc_rs::digest::{Algorithm, SHA1_FOR_LEGACY_USE_ONLY, SHA256, digest};
use aws_lc_rs::encoding::{AsDer, EcPrivateKeyRfc5915Der};
use aws_lc_rs::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair};
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Form, Json, Router};
use base64::prelude::{BASE64_STANDARD, Engine};
use jiff::Timestamp;
use muster_tests::prelude::*;
use tempfile::TempDir;
use tokio::net::TcpListener;
use tokio::runtime::Runtime;

use crate::running::{failure, muster, stdout};

const ACCOUNT: &str = "123456789012";
/// The only token, of any kind, that the mock accepts.
const LIVE_TOKEN: &str = "live";
/// What the command says once AWS has accepted its credentials, as the mock has no stacks.
const ACCEPTED: &str = "there is no stack named muster";

/// Each signed call, as its action, its access key and its region.
type Calls = Arc<Mutex<Vec<String>>>;

/// A home folder, and the mock that stands for all of AWS there.
struct Operator {
    home: TempDir,
    endpoint: String,
    calls: Calls,
    _server: Runtime,
}

impl Operator {
    fn with_profile(profile: &str) -> Self {
        let (server, calls) = (Runtime::new().unwrap(), Calls::default());
        let listener = server.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let endpoint = format!("http://{}", listener.local_addr().unwrap());
        let routes = Router::new()
            .route("/", post(signed_call))
            .route("/federation/credentials", get(sso_credentials))
            .route("/token", post(renew_sso_token))
            .route("/v1/token", post(renew_login));
        server.spawn(axum::serve(listener, routes.with_state(calls.clone())).into_future());
        let operator =
            Self { home: tempfile::tempdir().unwrap(), endpoint, calls, _server: server };
        operator.write(".aws/config", &format!("[profile work]\nregion = us-east-2\n{profile}"));
        operator.write(
            "muster.toml",
            "stack = 'muster'\nregion = 'eu-west-1'\nsite_name = 'Acme'\nmail_from = 'a@example.org'\nmodules = []",
        );
        operator
    }

    fn write(&self, name: &str, text: &str) {
        let file = self.home.path().join(name);
        std::fs::create_dir_all(file.parent().unwrap()).unwrap();
        std::fs::write(file, text).unwrap();
    }

    /// AWS's command line keeps each token in a file that is named by a hash.
    fn cache(&self, folder: &str, hash: &'static Algorithm, session: &str, token: Value) {
        let name = hex::encode(digest(hash, session.as_bytes()));
        self.write(&format!(".aws/{folder}/cache/{name}.json"), &token.to_string());
    }

    /// What a command that needs AWS says.
    fn run(&self, command: &str) -> String {
        self.calls.lock().unwrap().clear();
        let services = ["", "_STS", "_SSO", "_SSO_OIDC", "_SIGNIN"];
        failure(
            muster()
                .env_clear()
                .envs(services.map(|it| (format!("AWS_ENDPOINT_URL{it}"), &self.endpoint)))
                .envs([("AWS_PROFILE", "work"), ("AWS_EC2_METADATA_DISABLED", "true")])
                .env("HOME", self.home.path())
                .current_dir(self.home.path())
                .arg(command),
        )
    }

    fn calls(&self) -> Vec<String> {
        self.calls.lock().unwrap().clone()
    }

    #[track_caller]
    fn assert_accepted_as(&self, key: &str) {
        let said = self.run("backup");
        assert!(said.contains(ACCEPTED), "{said}");
        let expected = ["GetCallerIdentity", "DescribeStacks"];
        assert_eq!(self.calls(), expected.map(|action| format!("{action} {key} eu-west-1")));
    }

    #[track_caller]
    fn assert_refused(&self, cause: &str) {
        for command in ["backup", "deploy"] {
            let said = self.run(command);
            for part in [cause, "aws sso login", "aws login"] {
                assert!(said.contains(part), "{part} is not in\n{said}");
            }
            assert!(!said.contains("dispatch failure"), "{said}");
        }
    }
}

/// STS and CloudFormation.
async fn signed_call(
    State(calls): State<Calls>,
    headers: HeaderMap,
    Form(form): Form<HashMap<String, String>>,
) -> (StatusCode, String) {
    let (_, scope) = headers["authorization"].to_str().unwrap().split_once("Credential=").unwrap();
    let scope: Vec<_> = scope.split('/').collect();
    let (action, key, region) = (form["Action"].as_str(), scope[0], scope[2]);
    calls.lock().unwrap().push(format!("{action} {key} {region}"));
    let answer = |result: String| {
        let result = format!("<{action}Result>{result}</{action}Result>");
        (StatusCode::OK, format!("<{action}Response>{result}</{action}Response>"))
    };
    let refuse = |status, code: &str, message: &str| {
        let error = format!("<Error><Code>{code}</Code><Message>{message}</Message></Error>");
        (status, format!("<ErrorResponse>{error}</ErrorResponse>"))
    };
    match action {
        _ if key == "EXPIRED" => {
            let message = "The security token included in the request is expired";
            refuse(StatusCode::FORBIDDEN, "ExpiredToken", message)
        }
        "GetCallerIdentity" => answer(format!("<Account>{ACCOUNT}</Account>")),
        "AssumeRole" => answer(format!(
            "<Credentials><AccessKeyId>ROLE</AccessKeyId><SecretAccessKey>s</SecretAccessKey>\
             <SessionToken>t</SessionToken><Expiration>{}</Expiration></Credentials>",
            from_now(hours(1))
        )),
        _ => refuse(
            StatusCode::BAD_REQUEST,
            "ValidationError",
            "Stack with id muster does not exist",
        ),
    }
}

async fn sso_credentials(headers: HeaderMap) -> Response {
    if headers["x-amz-sso_bearer_token"] != LIVE_TOKEN {
        let error = json!({ "message": "Session token not found or invalid" });
        return refusal(StatusCode::UNAUTHORIZED, "UnauthorizedException", error);
    }
    let mut credentials = keys("SSO");
    credentials["expiration"] = from_now(hours(1)).as_millisecond().into();
    Json(json!({ "roleCredentials": credentials })).into_response()
}

async fn renew_sso_token(Json(request): Json<Value>) -> Response {
    if request["refreshToken"] != LIVE_TOKEN {
        let error = json!({ "error": "invalid_grant" });
        return refusal(StatusCode::BAD_REQUEST, "InvalidGrantException", error);
    }
    Json(json!({ "accessToken": LIVE_TOKEN, "tokenType": "Bearer", "expiresIn": 3600 }))
        .into_response()
}

async fn renew_login(headers: HeaderMap, Json(request): Json<Value>) -> Response {
    if request["refreshToken"] != LIVE_TOKEN || !headers.contains_key("dpop") {
        let error = json!({ "error": "TOKEN_EXPIRED", "message": "The refresh token has expired" });
        return refusal(StatusCode::UNAUTHORIZED, "AccessDeniedException", error);
    }
    Json(json!({
        "accessToken": keys("RENEWED"), "tokenType": "aws_sigv4", "expiresIn": 900, "refreshToken": LIVE_TOKEN,
    }))
    .into_response()
}

fn refusal(status: StatusCode, kind: &'static str, body: Value) -> Response {
    (status, [("x-amzn-errortype", kind)], Json(body)).into_response()
}

fn keys(id: &str) -> Value {
    json!({ "accessKeyId": id, "secretAccessKey": "s", "sessionToken": "t" })
}

fn from_now(time: SignedDuration) -> Timestamp {
    Timestamp::now() + time
}

/// The key with which `aws login` proves that a token is its own.
fn proof_key() -> String {
    let pair = EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING).unwrap();
    let der: EcPrivateKeyRfc5915Der = pair.private_key().as_der().unwrap();
    let text = BASE64_STANDARD.encode(der.as_ref());
    let lines = text.as_bytes().chunks(64).map(|line| str::from_utf8(line).unwrap());
    let body = Vec::from_iter(lines).join("\n");
    format!("-----BEGIN EC PRIVATE KEY-----\n{body}\n-----END EC PRIVATE KEY-----\n")
}

#[test]
fn an_sso_profile_works_until_its_session_has_ended() {
    let operator = Operator::with_profile(&format!(
        "sso_session = corp\nsso_account_id = {ACCOUNT}\nsso_role_name = Admin\n\
         [sso-session corp]\nsso_region = us-east-2\nsso_start_url = https://example.org/start"
    ));
    let cache = |access: &str, left, refresh: &str| {
        let token = json!({
            "accessToken": access, "expiresAt": from_now(left), "refreshToken": refresh,
            "clientId": "id", "clientSecret": "secret", "registrationExpiresAt": from_now(hours(24)),
        });
        operator.cache("sso", &SHA1_FOR_LEGACY_USE_ONLY, "corp", token);
    };
    operator.assert_refused("failed to load the cached SSO token");
    cache(LIVE_TOKEN, hours(1), "ended");
    operator.assert_accepted_as("SSO");
    cache("expired", hours(-1), LIVE_TOKEN);
    operator.assert_accepted_as("SSO");
    cache("expired", hours(-1), "ended");
    operator.assert_refused("Session token not found or invalid");
}

#[test]
fn a_profile_of_aws_login_works_until_its_session_has_ended() {
    let session = format!("arn:aws:iam::{ACCOUNT}:user/admin");
    let operator = Operator::with_profile(&format!("login_session = {session}"));
    let cache = |left, refresh: &str| {
        let mut access = keys("CACHED");
        access["accountId"] = ACCOUNT.into();
        access["expiresAt"] = json!(from_now(left));
        let token = json!({
            "accessToken": access, "refreshToken": refresh, "clientId": "id", "dpopKey": proof_key(),
        });
        operator.cache("login", &SHA256, &session, token);
    };
    operator.assert_refused(".aws/login/cache");
    cache(minutes(15), "ended");
    operator.assert_accepted_as("CACHED");
    cache(minutes(-1), LIVE_TOKEN);
    operator.assert_accepted_as("RENEWED");
    cache(minutes(-1), "ended");
    operator.assert_refused("Your session has expired");
}

#[test]
fn a_credential_process_runs_once_for_a_command_and_its_complaint_is_shown() {
    let operator = Operator::with_profile("credential_process = sh vault.sh");
    let give = |key: &str| {
        let credentials = json!({ "Version": 1, "AccessKeyId": key, "SecretAccessKey": "s" });
        operator.write("vault.sh", &format!("echo run >> runs; echo '{credentials}'"));
    };
    give("PROCESS");
    operator.assert_accepted_as("PROCESS");
    assert_eq!(std::fs::read_to_string(operator.home.path().join("runs")).unwrap(), "run\n");
    give("EXPIRED");
    operator.assert_refused("The security token included in the request is expired");
    operator.write("vault.sh", "echo 'The vault is locked' >&2; exit 1");
    operator.assert_refused("The vault is locked");
}

/// `aws login` depends on this. A role shows it, as its request is signed for a region.
#[test]
fn credentials_are_fetched_in_the_profiles_region_and_used_in_the_stacks() {
    let operator = Operator::with_profile(&format!(
        "role_arn = arn:aws:iam::{ACCOUNT}:role/Admin\nsource_profile = base\n\
         [profile base]\naws_access_key_id = BASE\naws_secret_access_key = s"
    ));
    assert!(operator.run("backup").contains(ACCEPTED));
    assert_eq!(
        operator.calls()[..2],
        ["AssumeRole BASE us-east-2", "GetCallerIdentity ROLE eu-west-1"]
    );
}

#[test]
fn the_lambda_executable_is_built_without_the_operators_kinds_of_login() {
    let features = |package: &str| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
        cargo.args(["tree", "--offline", "--package", package, "--edges", "normal"]);
        cargo.args(["--invert", "aws-config", "--depth", "0", "--format", "{f}"]);
        Vec::from_iter(stdout(cargo.output().unwrap()).trim().split(',').map(str::to_owned))
    };
    let (of_command, of_functions) = (features("muster"), features("muster-functions"));
    for feature in ["sso", "credentials-login", "credentials-process"].map(str::to_owned) {
        assert!(of_command.contains(&feature), "the command lacks {feature}");
        assert!(!of_functions.contains(&feature), "the functions are built with {feature}");
    }
}
