//! The API, and what may stand in front of it: a domain, CloudFront, or both.

use muster_shared::config::{Setting, Stage};
use muster_shared::operation::EDGE_HEADER;
use serde_json::{Value, json};
use strum::IntoEnumIterator;

use crate::root::{Shared, pass_down};
use crate::template::{Template, attribute, either, reference, sub};
use crate::throttle;

/// The ids of AWS's managed policies.
const CACHING_DISABLED: &str = "4135ea2d-6df8-44a3-9df3-4b5a84be39ad";
const CACHING_OPTIMIZED: &str = "658327ea-f89d-4fab-a63d-7e88639e58f6";
const ALL_VIEWER_EXCEPT_HOST: &str = "b689b0a8-53d0-40ab-baf2-68738e2966ac";

pub fn add(template: &mut Template, shared: &mut Shared) {
    let stages: Vec<_> = Stage::iter().map(|stage| stage.to_string()).collect();
    let stage = json!({ "Default": Stage::Production, "AllowedValues": stages });
    pass_down(template, shared, Setting::Stage.name(), stage);
    let name = json!({ "Default": "Muster", "MinLength": 1, "MaxLength": 60 });
    pass_down(template, shared, Setting::SiteName.name(), name);

    let api = json!({ "Name": reference("AWS::StackName"), "ProtocolType": "HTTP" });
    template.resource("Api", "AWS::ApiGatewayV2::Api", api);
    let stage = json!({
        "ApiId": reference("Api"),
        "StageName": "$default",
        "AutoDeploy": true,
        "DefaultRouteSettings": throttle::route_settings(template),
    });
    template.resource("ApiStage", "AWS::ApiGatewayV2::Stage", stage);
    shared.insert("Api", reference("Api"));

    add_cloudfront(template, shared);
    add_domain(template);
    shared.insert(Setting::SiteUrl.name(), origin(template));
}

fn origin(template: &mut Template) -> Value {
    let url = json!({
        "Description": "The portal's origin, if you put something of your own in front of the API",
        "Default": "",
        "AllowedPattern": "(https?://[^/]+)?",
    });
    let given = template.parameter(Setting::SiteUrl.name(), url);
    template.condition_given("HasSiteUrl", Setting::SiteUrl.name());
    let of_aws = either(
        "UsesCloudFront",
        sub("https://${Distribution.DomainName}"),
        attribute("Api", "ApiEndpoint"),
    );
    either("HasSiteUrl", given, either("HasDomain", sub("https://${DomainName}"), of_aws))
}

fn add_cloudfront(template: &mut Template, shared: &mut Shared) {
    let about = "To put CloudFront in front: a random secret that it passes to the API";
    let secret = template
        .parameter("EdgeSecret", json!({ "Description": about, "Default": "", "NoEcho": true }));
    let digest = json!({ "Description": "The SHA-256 of EdgeSecret, in unpadded base64url", "Default": "none" });
    pass_down(template, shared, Setting::EdgeDigest.name(), digest);
    let has_none = json!({ "Fn::Equals": [reference(Setting::EdgeDigest.name()), "none"] });
    template.condition("UsesCloudFront", json!({ "Fn::Not": [has_none] }));

    let (nothing, https) = (reference("AWS::NoValue"), "redirect-to-https");
    let own_certificate = json!({
        "AcmCertificateArn": reference("Certificate"), "SslSupportMethod": "sni-only", "MinimumProtocolVersion": "TLSv1.2_2021",
    });
    let distribution = json!({ "DistributionConfig": {
        "Enabled": true,
        "HttpVersion": "http2and3",
        "Aliases": either("HasDomain", json!([reference("DomainName")]), nothing.clone()),
        "ViewerCertificate": either("HasCertificate", own_certificate, nothing),
        "Origins": [{
            "Id": "api",
            "DomainName": sub("${Api}.execute-api.${AWS::Region}.${AWS::URLSuffix}"),
            "CustomOriginConfig": { "OriginProtocolPolicy": "https-only", "OriginSSLProtocols": ["TLSv1.2"] },
            "OriginCustomHeaders": [{ "HeaderName": EDGE_HEADER, "HeaderValue": secret }],
        }],
        "DefaultCacheBehavior": {
            "TargetOriginId": "api",
            "ViewerProtocolPolicy": https,
            "AllowedMethods": ["GET", "HEAD", "OPTIONS", "PUT", "PATCH", "POST", "DELETE"],
            "CachePolicyId": CACHING_DISABLED,
            "OriginRequestPolicyId": ALL_VIEWER_EXCEPT_HOST,
        },
        "CacheBehaviors": [{
            "PathPattern": "/assets/*", "TargetOriginId": "api", "ViewerProtocolPolicy": https,
            "CachePolicyId": CACHING_OPTIMIZED, "Compress": true,
        }],
    } });
    template.resource("Distribution", "AWS::CloudFront::Distribution", distribution)["Condition"] =
        "UsesCloudFront".into();
}

fn add_domain(template: &mut Template) {
    let name = template.parameter(
        "DomainName",
        json!({ "Description": "The portal's own domain", "Default": "" }),
    );
    let about =
        "The ARN of its certificate: in us-east-1 for CloudFront, and otherwise in this region";
    template.parameter("Certificate", json!({ "Description": about, "Default": "" }));
    template.condition_given("HasCertificate", "Certificate");
    template.condition_given("HasDomain", "DomainName");
    let direct = json!({ "Fn::And": [{ "Condition": "HasDomain" }, { "Fn::Not": [{ "Condition": "UsesCloudFront" }] }] });
    template.condition("DomainIsOnGateway", direct);

    let certificate = either("HasCertificate", reference("Certificate"), reference("AWS::NoValue"));
    let domain = json!({ "DomainName": name, "DomainNameConfigurations": [{
        "CertificateArn": certificate, "EndpointType": "REGIONAL", "SecurityPolicy": "TLS_1_2",
    }] });
    let mapping = json!({ "ApiId": reference("Api"), "DomainName": reference("ApiDomain"), "Stage": reference("ApiStage") });
    for (id, kind, properties) in [
        ("ApiDomain", "AWS::ApiGatewayV2::DomainName", domain),
        ("ApiDomainMapping", "AWS::ApiGatewayV2::ApiMapping", mapping),
    ] {
        template.resource(id, kind, properties)["Condition"] = "DomainIsOnGateway".into();
    }
    let otherwise =
        either("UsesCloudFront", attribute("Distribution", "DomainName"), "none".into());
    template.output(
        "DomainTarget",
        either("DomainIsOnGateway", attribute("ApiDomain", "RegionalDomainName"), otherwise),
    );
}
