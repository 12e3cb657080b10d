"""What the functions did, and what they have yet to do."""

import os
import re
from collections.abc import Callable
from typing import Any

from ministack.services import dynamodb, lambda_svc, sqs, sts

from patching import Json, wrap

tracing = os.environ.get("MUSTER_TRACE") == "true"
trace: list[Json] = []
failed_messages: set[str] = set()


def function_of(headers: Json) -> str | None:
    credential = re.search(r"Credential=(\w+)/", headers.get("authorization", ""))
    session = sts._sessions.get(credential[1]) if credential else None
    return session["Arn"].rsplit("/", 1)[1] if session else None


def note_call(headers: Json, action: str, keys: list[str], text: str | None) -> None:
    if tracing and (function := function_of(headers)):
        trace.append({"function": function, "action": action, "keys": keys, "text": text})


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
    failed_messages.update(re.findall(r'"record":"([^"]+)"', text))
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
    dead = 0
    for queue in list(sqs._queues.values()):
        if queue["name"].endswith("-dead"):
            dead += len(queue["messages"])
        else:
            # A message that failed comes again only minutes later.
            waiting += sum(message["id"] not in failed_messages for message in queue["messages"])
    return {"waiting": waiting, "dead": dead}


def roles() -> Json:
    """The credentials of each function that has run, for tests of what its role allows."""
    return {
        session["Arn"].rsplit("/", 1)[1]: [key, session["SecretAccessKey"], session["SessionToken"]]
        for key, session in sts._sessions.items()
    }
