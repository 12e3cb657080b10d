use phonenumber::country::Id;
use phonenumber::{Mode, Type, metadata};

use super::Secret;
use crate::{Error, Result};

/// A mobile number in the clear. It lives only until it is sealed.
pub struct PhoneNumber {
    pub e164: Secret,
    /// The country code and the last two digits.
    pub masked: String,
    pub country: String,
}

impl PhoneNumber {
    pub fn is_country(code: &str) -> bool {
        code.parse::<Id>().is_ok()
    }

    /// No refusal repeats the number.
    pub fn parse(typed: &str, country: Option<&str>) -> Result<Self> {
        let refuse = |detail| Error::invalid("invalid_phone", detail);
        let unknown = || refuse("That is no valid phone number. Check it, and the country.");
        if typed.chars().any(char::is_alphabetic) {
            return Err(refuse("Use only digits, with spaces, dashes or brackets if you like."));
        }
        let digits: String =
            typed.replace("(0)", "").chars().filter(|c| c.is_ascii_digit() || *c == '+').collect();
        let home = country.and_then(|code| code.to_uppercase().parse::<Id>().ok());
        // The library would read an international number by the habits of the home country.
        let parsed = match digits.strip_prefix("00").or(digits.strip_prefix('+')) {
            Some(international) => phonenumber::parse(None, format!("+{international}")),
            None if home.is_some() => phonenumber::parse(home, &digits),
            None => {
                return Err(refuse("Start with + and the country code, or choose the country."));
            }
        };
        let number = parsed.ok().filter(phonenumber::is_valid).ok_or_else(unknown)?;
        if !matches!(
            number.number_type(&metadata::DATABASE),
            Type::Mobile | Type::FixedLineOrMobile
        ) {
            return Err(refuse("That is no mobile number, so it cannot get texts."));
        }
        let e164 = number.format().mode(Mode::E164).to_string();
        Ok(Self {
            masked: format!("+{} •••••• {}", number.code().value(), &e164[e164.len() - 2..]),
            country: number.country().id().ok_or_else(unknown)?.as_ref().to_owned(),
            e164: Secret::new(e164),
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::examples::seeded;

    #[test]
    fn numbers_are_taken_as_people_type_them() {
        for (typed, country) in [
            ("+49 151 2345 6789", None),
            ("0049-151-23456789", Some("US")),
            ("+49 (0)151 / 23456789", None),
            ("\u{202a}+49\u{a0}151\u{2011}2345.6789\u{202c}", Some("NO")),
            ("0151 23456789", Some("de")),
        ] {
            let number = PhoneNumber::parse(typed, country).unwrap();
            assert_eq!(
                (number.e164.expose(), number.masked.as_str()),
                ("+4915123456789", "+49 •••••• 89")
            );
        }
        assert_eq!(
            PhoneNumber::parse("(202) 555-0143", Some("US")).unwrap().e164.expose(),
            "+12025550143"
        );
    }

    #[test]
    fn a_shared_country_code_does_not_hide_the_country() {
        assert_eq!(PhoneNumber::parse("876 210 1234", Some("US")).unwrap().country, "JM");
    }

    #[test]
    fn refuses_what_cannot_get_a_text() {
        for typed in [
            "0151 23456789",
            "+49 30 123456",
            "+1 900 234 5678",
            "+1 202 555",
            "+1 800 FLOWERS",
            "+",
        ] {
            assert!(PhoneNumber::parse(typed, None).is_err(), "{typed}");
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn whatever_is_accepted_is_in_e164_form(typed in "(\\+|00)?[0-9 +()-]{0,38}", home in "US|DE|IT|AR|XX") {
            if let Ok(number) = PhoneNumber::parse(&typed, Some(&home)) {
                prop_assert!(number.e164.expose()[1..].parse::<u64>().is_ok());
            }
        }
    }
}
