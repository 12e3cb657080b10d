//! TLS in front of the emulator, because a function pays for handshakes and encryption on AWS.

use std::io::Write;
use std::sync::Arc;

use base64::prelude::*;
use muster_tests::prelude::*;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, IsCa, KeyPair};
use tempfile::NamedTempFile;
use tokio::net::{TcpListener, TcpStream};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::crypto::aws_lc_rs;
use url::Url;

pub struct TlsFront {
    pub url: String,
    /// This machine's root certificates and the front's own, so that a function parses a full set.
    pub roots: NamedTempFile,
}

impl TlsFront {
    pub async fn start(site: &Site) -> Self {
        let (acceptor, authority) = certified_acceptor();
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("https://{}", listener.local_addr().unwrap());
        let emulator = Url::parse(site.stack.emulator.aws().endpoint_url().unwrap()).unwrap();
        let port = emulator.port().unwrap();
        tokio::spawn(async move {
            loop {
                let (client, _) = listener.accept().await.unwrap();
                tokio::spawn(forward(acceptor.clone(), client, port));
            }
        });
        Self { url, roots: roots_with(&authority) }
    }
}

async fn forward(acceptor: TlsAcceptor, client: TcpStream, port: u16) -> std::io::Result<()> {
    let mut emulator = TcpStream::connect(("127.0.0.1", port)).await?;
    client.set_nodelay(true)?;
    emulator.set_nodelay(true)?;
    tokio::io::copy_bidirectional(&mut acceptor.accept(client).await?, &mut emulator).await?;
    Ok(())
}

/// The keys are RSA, as those of AWS's endpoints are. Also gives the authority's certificate.
fn certified_acceptor() -> (TlsAcceptor, String) {
    let new_key = || KeyPair::generate_for(&rcgen::PKCS_RSA_SHA256).unwrap();
    let mut authority = CertificateParams::default();
    authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    let authority = CertifiedIssuer::self_signed(authority, new_key()).unwrap();
    let key = new_key();
    let names = CertificateParams::new(["127.0.0.1".into()]).unwrap();
    let certificate = names.signed_by(&key, &authority).unwrap();
    let config = ServerConfig::builder_with_provider(Arc::new(aws_lc_rs::default_provider()))
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth()
        .with_single_cert(vec![certificate.into()], key.into())
        .unwrap();
    (Arc::new(config).into(), authority.pem())
}

fn roots_with(authority: &str) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    for root in rustls_native_certs::load_native_certs().certs {
        let body = BASE64_STANDARD.encode(root);
        writeln!(file, "-----BEGIN CERTIFICATE-----\n{body}\n-----END CERTIFICATE-----").unwrap();
    }
    file.write_all(authority.as_bytes()).unwrap();
    file
}
