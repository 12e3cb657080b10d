//! What a function's log says of a failure.

use serde_json::Value;

/// What Lambda itself logs when a function hangs or dies.
const CRASHES: [&str; 4] = ["Task timed out", "Status: timeout", "Status: error", "Runtime exited"];
/// What stands before the action in a refusal by IAM. Of SNS's refusals, Muster logs only the code.
const DENIALS: [&str; 3] =
    ["not authorized to perform: ", "AuthorizationError to ", "AccessDenied to "];

#[derive(Debug, PartialEq)]
pub enum Line {
    /// `request` is `None` if Lambda wrote the line.
    Failure {
        request: Option<String>,
        cause: String,
    },
    /// Lambda's last line for an invocation.
    Report,
    Other,
}

impl Line {
    pub fn parse(text: &str) -> Self {
        let Ok(line) = serde_json::from_str::<Value>(text) else {
            return if CRASHES.iter().any(|crash| text.contains(crash)) {
                Self::Failure { request: None, cause: text.trim().replace('\t', " ") }
            } else if text.starts_with("REPORT ") {
                Self::Report
            } else {
                Self::Other
            };
        };
        let text = |pointer| line.pointer(pointer).and_then(Value::as_str).map(String::from);
        match text("/fields/cause").or_else(|| text("/fields/message")) {
            Some(cause) if line["level"] == "ERROR" => {
                Self::Failure { request: text("/span/request_id"), cause }
            }
            _ => Self::Other,
        }
    }
}

/// Says what to do, if the cause is that IAM denied an action.
pub fn advice(cause: &str) -> Option<String> {
    let (_, rest) = DENIALS.iter().find_map(|denial| cause.split_once(denial))?;
    let action = rest.split(|c: char| !c.is_ascii_alphanumeric() && !":-".contains(c)).next()?;
    Some(denied(action))
}

pub fn denied(action: &str) -> String {
    format!("AWS denied {action}. Check the function's IAM role, and any service control policy.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_errors_and_crashes_are_failures() {
        let logged = |level: &str| {
            let line = serde_json::json!({
                "level": level,
                "fields": { "message": "request failed", "cause": "no table" },
                "span": { "request_id": "7" },
            });
            Line::parse(&line.to_string())
        };
        let failure = Line::Failure { request: Some("7".into()), cause: "no table".into() };
        assert_eq!([logged("ERROR"), logged("WARN")], [failure, Line::Other]);
        assert_eq!(Line::parse("START RequestId: 7 Version: $LATEST"), Line::Other);
        assert_eq!(Line::parse("REPORT RequestId: 7\tDuration: 9 ms"), Line::Report);
        let timeout = Line::parse("REPORT RequestId: 7\tDuration: 29000 ms\tStatus: timeout\n");
        assert!(matches!(timeout, Line::Failure { request: None, .. }));
    }

    #[test]
    fn the_denied_action_is_picked_out() {
        let cause = "User: arn:aws:sts::1:assumed-role/a/b is not authorized to perform: \
                     cognito-idp:AdminInitiateAuth on resource: arn:aws:cognito-idp:x";
        assert_eq!(advice(cause), Some(denied("cognito-idp:AdminInitiateAuth")));
        let cause = "SNS answered AuthorizationError to sns:Publish";
        assert_eq!(advice(cause), Some(denied("sns:Publish")));
        assert_eq!(advice("request has timed out"), None);
    }
}
