"""Gives IAM the resources and the condition keys that AWS gives it."""

import json
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any
from urllib.parse import parse_qs

from ministack.core import iam_actions, iam_evaluator

from observing import note_call
from patching import Json, wrap

# The condition keys of the current request, for each action that it needs.
conditions: ContextVar[dict[str, Json]] = ContextVar("conditions")


def partitions(request: Json) -> list[str]:
    """The partition key of each item that a DynamoDB request names."""
    if "TransactItems" in request:
        return [key for item in request["TransactItems"] for key in partitions(*item.values())]
    if "RequestItems" in request:
        [batch] = request["RequestItems"].values()
        if isinstance(batch, dict):
            return [key["pk"]["S"] for key in batch["Keys"]]
        return [key for write in batch for key in partitions(*write.values())]
    key = request.get("Key") or request.get("Item") or {}
    value = key.get("pk") or request.get("ExpressionAttributeValues", {}).get(":pk")
    return [value["S"]] if value else []


def leading_keys(action: str, request: Json) -> dict[str, Json]:
    """AWS does not document whether it judges a transaction's items one by one or together.

    This takes the stricter reading: one statement must allow all of the keys of an action.
    """
    keys: dict[str, list[str]] = {}
    for item in request.get("TransactItems", []):
        [(member, details)] = item.items()
        keys.setdefault(f"dynamodb:{member}Item", []).extend(partitions(details))
    keys = keys or {action: partitions(request)}
    return {needed: {"dynamodb:LeadingKeys": found} for needed, found in keys.items() if found}


def field(form: bytes, name: str) -> str | None:
    return next(iter(parse_qs(form.decode()).get(name, [])), None)


@wrap(iam_actions, "extract_iam_action")
def note_request(
    original: Callable[..., Any],
    service: str,
    method: str,
    path: str,
    headers: Json,
    body: bytes,
    *rest: object,
) -> object:
    action = original(service, method, path, headers, body, *rest)
    keys = []
    if service == "dynamodb":
        request = json.loads(body)
        keys = partitions(request)
        conditions.set(leading_keys(action, request))
    elif action == "ses:SendRawEmail":
        conditions.set({action: {"ses:FromAddress": field(body, "Source")}})
    else:
        conditions.set({})
    note_call(headers, action, keys, body.decode() if service == "sqs" else None)
    return action


@wrap(iam_actions, "dynamodb_transaction_checks")
def check_each_action_once(original: Callable[..., Any], *args: object) -> object:
    """One check covers all of an action's keys, so MiniStack need not repeat it for each item."""
    return list(dict.fromkeys(original(*args)))


@wrap(iam_actions, "extract_resource_arn")
def name_the_resource(
    original: Callable[..., Any],
    service: str,
    method: str,
    path: str,
    headers: Json,
    body: bytes,
    query: Json,
    region: str,
    account: str,
) -> object:
    """MiniStack checks these calls against `*`, which AWS never does."""
    resource = original(service, method, path, headers, body, query, region, account)
    if service == "ses" and field(body, "Action") == "SendRawEmail":
        return f"arn:aws:ses:{region}:{account}:identity/{field(body, 'Source')}"
    if (service, resource) == ("sns", "*"):
        number = field(body, "PhoneNumber") if field(body, "Action") == "Publish" else None
        return number or f"arn:aws:sns:{region}:{account}:*"
    return resource


@wrap(iam_evaluator, "enforce")
def enforce_with_keys(
    original: Callable[..., Any], access_key: str, action: str, *args: object, **kwargs: Json
) -> object:
    """MiniStack knows neither of the two condition keys by which the roles are narrowed."""
    if keys := conditions.get({}).get(action):
        kwargs["service_context"] = {**(kwargs.get("service_context") or {}), **keys}
    return original(access_key, action, *args, **kwargs)
