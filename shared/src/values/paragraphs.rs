use schemars::JsonSchema;
use serde::Deserialize;

/// Text of one or more lines, trimmed and not empty.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(inline, extend("minLength" = 1, "maxLength" = MAX))]
pub struct Paragraphs<const MAX: usize>(String);

impl<const MAX: usize> Paragraphs<MAX> {
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn into_string(self) -> String {
        self.0
    }
}

impl<const MAX: usize> TryFrom<String> for Paragraphs<MAX> {
    type Error = String;

    fn try_from(typed: String) -> Result<Self, String> {
        let text = typed.trim().replace("\r\n", "\n").replace('\t', " ");
        match text.chars().count() {
            0 => Err("Fill this in.".into()),
            length if length > MAX => {
                Err(format!("Use at most {MAX} characters. This has {length}."))
            }
            _ if text.contains(|c: char| c.is_control() && c != '\n') => {
                Err("Remove the control characters.".into())
            }
            _ => Ok(Self(text)),
        }
    }
}
