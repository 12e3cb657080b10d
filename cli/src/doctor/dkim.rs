//! Whether SES signs email for the sender's domain. A verified address alone fails DMARC.

use std::collections::HashMap;

use anyhow::Result;
use aws_sdk_ses::types::{IdentityDkimAttributes, VerificationStatus};
use muster_shared::Context;
use muster_shared::config::Setting;

use super::Finding;

pub async fn signing(cx: &Context) -> Result<Finding> {
    let sender = cx.config().get(Setting::MailFrom)?;
    let request = aws_sdk_ses::Client::new(cx.aws()).get_identity_dkim_attributes();
    let names = identities(sender).map(String::from).collect();
    Ok(judge(sender, &request.set_identities(Some(names)).send().await?.dkim_attributes))
}

/// The address, its domain and the domains above that. Each inherits from those after it.
fn identities(sender: &str) -> impl Iterator<Item = &str> {
    let domains = std::iter::successors(Some(domain(sender)), |domain| {
        domain.split_once('.').map(|(_, parent)| parent).filter(|parent| parent.contains('.'))
    });
    std::iter::once(sender).chain(domains)
}

fn domain(identity: &str) -> &str {
    identity.rsplit('@').next().unwrap_or_default()
}

fn judge(sender: &str, known: &HashMap<String, IdentityDkimAttributes>) -> Finding {
    let deciding = identities(sender)
        .filter_map(|name| Some((name, known.get(name)?)))
        .find(|(_, dkim)| dkim.dkim_verification_status != VerificationStatus::NotStarted);
    let advice = match deciding {
        None => format!(
            "Under Identities in the SES console, add the domain {} with Easy DKIM.\n\
             Then add its three CNAME records to your DNS. You must own the sender's domain.",
            domain(sender)
        ),
        Some((name, dkim)) => match (&dkim.dkim_verification_status, dkim.dkim_enabled) {
            (VerificationStatus::Success, true) => {
                return Finding::sound(format!("SES signs email from {sender} with DKIM."));
            }
            (VerificationStatus::Success, false) => {
                format!("Enable DKIM signatures for {name}, under Identities in the SES console.")
            }
            (VerificationStatus::Failed, _) => format!(
                "SES has stopped looking for the DKIM records of {}. Compare your DNS with the\n\
                 records under Identities in the SES console, and retry the verification there.",
                domain(name)
            ),
            _ => format!(
                "SES has not found the DKIM records of {} yet, which can take 72 hours.\n\
                 Compare your DNS with the records under Identities in the SES console.",
                domain(name)
            ),
        },
    };
    Finding::broken(
        format!(
            "Email from {sender} has no DKIM signature of its domain, so it can fail DMARC and be lost as spam."
        ),
        advice,
    )
}

#[cfg(test)]
mod tests {
    use VerificationStatus::{Failed, NotStarted, Pending, Success};

    use super::*;

    const SENDER: &str = "auth@mail.example.org";

    fn finding(known: &[(&str, VerificationStatus, bool)]) -> String {
        let known = known.iter().map(|(name, status, is_enabled)| {
            let dkim = IdentityDkimAttributes::builder()
                .dkim_verification_status(status.clone())
                .dkim_enabled(*is_enabled);
            (name.to_string(), dkim.build().unwrap())
        });
        judge(SENDER, &known.collect()).to_string()
    }

    #[test]
    fn the_nearest_identity_that_has_dkim_decides() {
        let (address, parent) = ((SENDER, NotStarted, false), ("example.org", Success, true));
        for (known, expected) in [
            (vec![address.clone()], "add the domain mail.example.org"),
            (vec![address, parent.clone()], "✓"),
            (vec![(SENDER, Success, false), parent], "Enable DKIM signatures for auth@"),
            (vec![("mail.example.org", Pending, true)], "can take 72 hours"),
            (vec![("example.org", Failed, true)], "retry the verification"),
        ] {
            assert!(finding(&known).contains(expected), "{}", finding(&known));
        }
    }
}
