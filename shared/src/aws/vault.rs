use anyhow::Context as _;
use aws_sdk_kms::primitives::Blob;
use aws_sdk_kms::types::MacAlgorithmSpec;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::{Deserialize, Serialize};

use crate::Result;
use crate::values::Secret;

/// Encrypts under one KMS key. What is sealed for one owner does not open for another.
pub struct Vault {
    client: aws_sdk_kms::Client,
    key: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sealed(String);

impl Vault {
    pub(crate) fn new(client: aws_sdk_kms::Client, key: &str) -> Self {
        Self { client, key: key.to_owned() }
    }

    pub async fn seal(&self, secret: &Secret, owner: &str) -> Result<Sealed> {
        let request = self.client.encrypt().key_id(&self.key).encryption_context("owner", owner);
        let reply =
            request.plaintext(Blob::new(secret.expose())).send().await.context("sealing")?;
        Ok(Sealed(BASE64_STANDARD.encode(reply.ciphertext_blob.context("KMS gave nothing")?)))
    }

    /// A keyed hash, for a key that is made for it.
    pub async fn mac(&self, message: &str) -> Result<Vec<u8>> {
        let request = self.client.generate_mac().key_id(&self.key).message(Blob::new(message));
        let reply =
            request.mac_algorithm(MacAlgorithmSpec::HmacSha256).send().await.context("hashing")?;
        Ok(reply.mac.context("KMS gave nothing")?.into_inner())
    }

    pub async fn open(&self, sealed: &Sealed, owner: &str) -> Result<Secret> {
        let blob = Blob::new(BASE64_STANDARD.decode(&sealed.0).context("not a sealed value")?);
        let request = self.client.decrypt().key_id(&self.key).encryption_context("owner", owner);
        let reply = request.ciphertext_blob(blob).send().await.context("opening")?;
        let bytes = reply.plaintext.context("KMS gave nothing")?.into_inner();
        Ok(Secret::new(String::from_utf8(bytes).context("not text")?))
    }
}
