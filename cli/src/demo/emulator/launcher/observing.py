"""What the functions did, and what they have yet to do."""

import json
import math
import os
import re
from collections.abc import Callable
from typing import Any

from ministack.services import dynamodb, lambda_svc, sqs, sts

from patching import Json, wrap

READS = ["GetItem", "BatchGetItem", "Query"]

tracing = os.environ.get("MUSTER_TRACE") == "true"
trace: list[Json] = []
failed_messages: set[str] = set()
workers: set[str] = set()


def function_of(headers: Json) -> str | None:
    credential = re.search(r"Credential=(\w+)/", headers.get("authorization", ""))
    session = sts._sessions.get(credential[1]) if credential else None
    return session["Arn"].rsplit("/", 1)[1] if session else None


def is_warm_up(keys: list[str]) -> bool:
    """A function reads such a key as it starts. No count should depend on whether it was cold."""
    return len(keys) == 1 and keys[0].endswith("#warm-up")


def note_call(headers: Json, action: str, keys: list[str], text: str | None) -> None:
    if tracing and not is_warm_up(keys) and (function := function_of(headers)):
        trace.append({"function": function, "action": action, "keys": keys, "text": text})


def note_units(function: str, action: str, request: Json, reply_bytes: int) -> None:
    """What DynamoDB would bill. Sizes are those of the JSON, which is larger than the items."""
    if not tracing:
        return
    if action in READS:
        kind, units = "read units", math.ceil(reply_bytes / 4096) + (action == "BatchGetItem")
    else:
        batched = [write for table in request.get("RequestItems", {}).values() for write in table]
        writes = [json.dumps(it) for it in request.get("TransactItems", batched) or [request]]
        # A transaction costs double, and the index takes a write of its own.
        times = 2 if "TransactItems" in request else 1
        kind = "write units"
        units = sum(math.ceil(len(it) / 1024) * (times + ('"listing"' in it)) for it in writes)
    trace.append({"function": function, "action": kind, "keys": [], "units": units})


@wrap(lambda_svc, "_run_sqs_batch")
def note_failures(
    original: Callable[..., Any], mapping: Json, function: Json, event: Json, *rest: object
) -> None:
    """A message that is still in its queue after this has failed."""
    workers.add(function["config"]["FunctionName"])
    original(mapping, function, event, *rest)
    failed_messages.update(record["messageId"] for record in event["Records"])


def redeliver() -> None:
    for queue in list(sqs._queues.values()):
        for message in queue["messages"]:
            if message["id"] in failed_messages:
                failed_messages.remove(message["id"])
                message["visible_at"] = 0


@wrap(lambda_svc, "_emit_lambda_logs")
def show_logs(
    original: Callable[..., Any],
    function: Json,
    request_id: str,
    text: str,
    *args: object,
    **kwargs: object,
) -> None:
    name = function["config"]["FunctionName"]
    if text.strip():
        print(name, text.strip(), flush=True)
    if tracing:
        trace.append({"function": name, "action": "invoked", "keys": [], "text": text})
    original(function, request_id, text, *args, **kwargs)


def backlog() -> Json:
    """How much the stream and the queues have yet to work off, and how much was given up on."""
    waiting = 0
    for account, region, mapping in lambda_svc._iter_all_esms():
        if table := re.search(r":table/([^/]+)/stream/", mapping["EventSourceArn"]):
            end = dynamodb.stream_end_position(table[1], account_id=account, region=region)
            waiting += end - lambda_svc._dynamodb_stream_positions.get(mapping["UUID"], 0)
    dead = failed = 0
    for queue in list(sqs._queues.values()):
        if queue["name"].endswith("-dead"):
            dead += len(queue["messages"])
        else:
            # A message that failed comes again only minutes later.
            ids = [message["id"] for message in queue["messages"]]
            failed += len(failed_messages.intersection(ids))
            waiting += len(set(ids) - failed_messages)
    return {"waiting": waiting, "failed": failed, "dead": dead}


def roles() -> Json:
    """The credentials of each function that has run, for tests of what its role allows."""
    return {
        session["Arn"].rsplit("/", 1)[1]: [key, session["SecretAccessKey"], session["SessionToken"]]
        for key, session in sts._sessions.items()
    }
