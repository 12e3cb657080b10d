"""What CloudFormation does on AWS and not in MiniStack."""

import time
from collections import Counter
from collections.abc import Callable
from typing import Any

from ministack.services import apigateway
from ministack.services.cloudformation import (
    _stack_events,
    _stacks,
    changesets,
    engine,
    handlers,
    provisioners,
    stacks,
)

from messaging import faults
from patching import Json, wrap

NESTED = "AWS::CloudFormation::Stack"
CHANGES_A_SECOND = {"Lambda": 15, "ApiGatewayV2": 10}
UNVERIFIED_ACCOUNT = {
    "AWS::CloudFront::Distribution": "Your account must be verified before you can add new "
    "CloudFront resources. To verify your account, please contact AWS Support.",
    "AWS::CodeBuild::Project": "A limit of the account was exceeded (Service: AWSCodeBuild; "
    "Status Code: 400; Error Code: AccountLimitExceededException)",
}

faults.update(
    # How many more creations are throttled, by type of resource.
    throttled_creations={},
    # The types whose creation in a nested stack waits until they are taken off this list.
    stalled_creations=[],
    # Whether CloudFront and CodeBuild refuse, as they do on some new accounts.
    unverified_account=False,
)
# The root stacks that are being changed with rollback off.
without_rollback: set[str] = set()
budgets: dict[str, Json] = {}

provisioners._REPLACING_PROPERTIES |= {
    NESTED: (),
    "AWS::ApiGatewayV2::Stage": ("ApiId", "StageName"),
    "AWS::SES::EmailIdentity": ("EmailIdentity",),
    "AWS::SNS::Subscription": ("Endpoint", "Protocol", "TopicArn"),
}


def service_of(kind: str) -> str:
    return kind.split("::")[1]


def throttling(service: str) -> ValueError:
    said = "Rate exceeded" if service == "Lambda" else "Too Many Requests"
    return ValueError(f"{said} (Service: {service}, Status Code: 429)")


def keep_to_rates(original: Callable[..., Any], resources: Json, conditions: Json) -> list[str]:
    """AWS starts each resource as soon as its dependencies are done, and MiniStack one by one.

    This works out AWS's schedule, with a second for each change, and waits for none of it.
    """
    order: list[str] = original(resources, conditions)
    done_at: dict[str, int] = {}
    changes: Counter[tuple[str, int]] = Counter()
    for name in order:
        service = service_of(resources[name]["Type"])
        if service not in CHANGES_A_SECOND:
            continue
        earlier = engine._extract_deps(resources[name], done_at)
        second = max((done_at[one] for one in earlier), default=0)
        done_at[name] = second + 1
        changes[service, second] += 1
        if changes[service, second] > CHANGES_A_SECOND[service]:
            raise throttling(service)
    return order


def refuse_creation(original: Callable[..., Any], kind: str, *args: object) -> object:
    while kind in faults["stalled_creations"]:
        time.sleep(0.05)
    if faults["throttled_creations"].get(kind):
        faults["throttled_creations"][kind] -= 1
        raise throttling(service_of(kind))
    if faults["unverified_account"] and kind in UNVERIFIED_ACCOUNT:
        raise ValueError(UNVERIFIED_ACCOUNT[kind])
    return original(kind, *args)


def failed_child(parent: str, logical_id: str) -> Json | None:
    """The nested stack that a failed creation has left behind."""
    children = (
        stack
        for stack in _stacks.values()
        if stack["StackName"].startswith(f"{parent}-{logical_id}-")
        and stack.get("ParentId") == _stacks[parent]["StackId"]
        and stack["StackStatus"].endswith("_FAILED")
    )
    return next(children, None)


async def remember_failure(
    original: Callable[..., Any],
    name: str,
    stack_id: str,
    template: Json,
    parameters: Json,
    disable_rollback: bool,
    *args: object,
    **kwargs: object,
) -> None:
    """A stack that fails with rollback off keeps its parameters, and the resources that it made."""
    if disable_rollback:
        without_rollback.add(name)
    await original(name, stack_id, template, parameters, disable_rollback, *args, **kwargs)
    without_rollback.discard(name)
    stack = _stacks[name]
    if stack["StackStatus"] in ["CREATE_FAILED", "UPDATE_FAILED"]:
        made = {key: it for key, it in template["Resources"].items() if key in stack["_resources"]}
        stack["_template"] = template | {"Resources": made}
        stack["_resolved_params"] = parameters
    for event in _stack_events[stack_id]:
        if event["ResourceStatus"].endswith("_FAILED") and not event["PhysicalResourceId"]:
            point_to_child(event)


def point_to_child(event: Json) -> None:
    """A parent's event names the nested stack that failed, and leaves the cause to that one."""
    if child := failed_child(event["StackName"], event["LogicalResourceId"]):
        event["PhysicalResourceId"] = child["StackId"]
        event["ResourceStatusReason"] = f"Embedded stack {child['StackId']} was not successful"


# Root stacks and nested stacks reach each of these by another name.
for module in [stacks, engine]:
    wrap(module, "_topological_sort")(keep_to_rates)
for module in [stacks, provisioners]:
    wrap(module, "_provision_resource")(refuse_creation)
for module in [changesets, handlers]:
    wrap(module, "_deploy_stack_async")(remember_failure)


@wrap(provisioners, "_cfn_nested_stack_deploy")
def resume_failed_child(
    original: Callable[..., Any], logical_id: str, properties: Json, parent: str, **previous: object
) -> object:
    """MiniStack would start a second nested stack beside the one that failed."""
    if not previous and (child := failed_child(parent, logical_id)):
        previous = {"previous_physical_id": child["StackName"]}
    return original(logical_id, properties, parent, **previous)


@wrap(stacks, "_update_keeping_seed")
def replace_only_with_rollback(
    original: Callable[..., Any],
    kind: str,
    physical_id: str,
    old: Json,
    new: Json,
    stack: str,
    *args: object,
) -> object:
    if stack in without_rollback and provisioners._replacing_change(kind, old, new):
        raise ValueError("Replacement type updates not supported on stack with disable-rollback.")
    return original(kind, physical_id, old, new, stack, *args)


@wrap(changesets, "_resolve_props_for_diff")
def honour_conditions(
    original: Callable[..., Any], template: Json, parameters: Json, *args: object
) -> object:
    """MiniStack's change sets also list the resources whose condition is false."""
    if template:
        holds = engine._evaluate_conditions(template, parameters)
        resources = template["Resources"].items()
        active = {key: it for key, it in resources if holds.get(it.get("Condition"), True)}
        template = template | {"Resources": active}
    return original(template, parameters, *args)


@wrap(changesets, "_diff_resources")
def list_every_nested_stack(
    original: Callable[..., Any], old: Json, new: Json, *args: object
) -> list[Json]:
    """AWS cannot know whether a nested stack's template has changed, and so lists it anyway."""
    changes: list[Json] = original(old, new, *args)
    listed = {change["ResourceChange"]["LogicalResourceId"]: change for change in changes}
    for name, resource in new["Resources"].items():
        if resource["Type"] != NESTED or name not in old.get("Resources", {}):
            continue
        untouched = {"Action": "Modify", "Replacement": "False", "Details": []}
        untouched |= {"LogicalResourceId": name, "ResourceType": NESTED}
        change = listed.setdefault(name, {"ResourceChange": untouched})
        target = {"Attribute": "Properties", "RequiresRecreation": "Never"}
        detail = {"Target": target, "Evaluation": "Dynamic", "ChangeSource": "Automatic"}
        change["ResourceChange"]["Details"].append(detail)
    return list(listed.values())


def create_budget(logical_id: str, properties: Json, stack: str) -> tuple[str, Json]:
    alerts = properties.get("NotificationsWithSubscribers", [])
    if not all(to["Address"] for alert in alerts for to in alert["Subscribers"]):
        raise ValueError("A subscriber's address must have at least 1 character")
    name = f"{stack}-{logical_id}"
    budgets[name] = properties
    return name, {}


provisioners._RESOURCE_HANDLERS["AWS::Budgets::Budget"] = {
    "create": create_budget,
    "delete": lambda name, _properties: budgets.pop(name, None),
}


def spending_limits() -> Json:
    """The budgets, and the throttle of each API's stage. The emulator enforces neither."""
    stages = apigateway._stages.items()
    throttles = {api: stage["$default"]["defaultRouteSettings"] for api, stage in stages}
    return {"budgets": list(budgets.values()), "throttles": throttles}
