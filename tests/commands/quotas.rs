//! The templates stay clear of AWS's fixed quotas, and deploy in a safe order.

use std::collections::BTreeMap;

use muster_shared::config::Module;
use muster_tests::prelude::*;

/// AWS allows 300, 500 and 2,500. The rest is room for an urgent fix.
const MAX_INTEGRATIONS_OF_API: usize = 290;
const MAX_RESOURCES_OF_STACK: usize = 480;
const MAX_RESOURCES_OF_DEPLOYMENT: usize = 2_450;

const ROOT: &str = "muster.json";
const INTEGRATION: &str = "AWS::ApiGatewayV2::Integration";
const NESTED_STACK: &str = "AWS::CloudFormation::Stack";

/// By file name.
type Templates = BTreeMap<String, Value>;

fn templates() -> Templates {
    muster::deploy::blueprint(&Module::all()).templates()
}

fn resources<'a>(template: &'a Value, kind: &str) -> impl Iterator<Item = (&'a String, &'a Value)> {
    template["Resources"].as_object().unwrap().iter().filter(move |(_, it)| it["Type"] == kind)
}

/// The logical id in the root stack of the API that an integration belongs to.
fn api_of<'a>(templates: &'a Templates, file: &str, integration: &'a Value) -> &'a str {
    let name = integration["Properties"]["ApiId"]["Ref"].as_str().unwrap();
    let mut stacks = resources(&templates[ROOT], NESTED_STACK).map(|(_, it)| &it["Properties"]);
    let url_end = format!("/{file}");
    stacks
        .find(|stack| stack["TemplateURL"]["Fn::Sub"].as_str().unwrap().ends_with(&url_end))
        .map_or(name, |stack| stack["Parameters"][name]["Ref"].as_str().unwrap())
}

/// What each quota counts, with its count and its limit.
fn usage(templates: &Templates) -> BTreeMap<String, (usize, usize)> {
    let mut usage = BTreeMap::new();
    let mut count = |what: String, more, limit| usage.entry(what).or_insert((0, limit)).0 += more;
    for (file, template) in templates {
        let size = template["Resources"].as_object().unwrap().len();
        count(format!("resources of {file}"), size, MAX_RESOURCES_OF_STACK);
        count("resources of the deployment".into(), size, MAX_RESOURCES_OF_DEPLOYMENT);
        for (_, integration) in resources(template, INTEGRATION) {
            let api = api_of(templates, file, integration);
            count(format!("integrations of {api}"), 1, MAX_INTEGRATIONS_OF_API);
        }
    }
    usage
}

fn excesses(templates: &Templates) -> Vec<String> {
    let over = usage(templates).into_iter().filter(|(_, (count, limit))| count > limit);
    over.map(|(what, (count, limit))| format!("{count} {what}, and at most {limit} fit")).collect()
}

#[test]
fn no_api_stack_or_deployment_comes_close_to_its_quota() {
    assert_eq!(excesses(&templates()), [""; 0]);
}

#[test]
fn one_resource_too_many_is_noticed() {
    let today = templates();
    let usage = usage(&today);
    for (what, kind) in [
        ("integrations of Api", INTEGRATION),
        ("resources of portal.json", "AWS::SQS::Queue"),
        ("resources of the deployment", "AWS::SQS::Queue"),
    ] {
        let (count, limit) = usage[what];
        let is_noticed = |total: usize| {
            let mut grown = today.clone();
            for number in count..total {
                grown.get_mut("portal.json").unwrap()["Resources"][format!("Extra{number}")] =
                    json!({ "Type": kind, "Properties": { "ApiId": { "Ref": "Api" } } });
            }
            excesses(&grown).iter().any(|excess| excess.starts_with(&format!("{total} {what}")))
        };
        assert_eq!([is_noticed(limit), is_noticed(limit + 1)], [false, true], "{what}");
    }
}

#[test]
fn areas_are_deployed_one_after_another_and_the_portal_last() {
    let root = &templates()[ROOT];
    let is_area = |id: &&str| id.ends_with("Area");
    let earlier = |id: &&str| {
        let dependencies = root["Resources"][id]["DependsOn"].as_array().unwrap();
        dependencies.iter().map(|id| id.as_str().unwrap()).find(is_area)
    };
    let mut chain = Vec::from_iter(std::iter::successors(Some("PortalArea"), earlier));
    chain.sort();
    let stacks = resources(root, NESTED_STACK).map(|(id, _)| id.as_str());
    assert_eq!(chain, Vec::from_iter(stacks.filter(is_area)));
}
