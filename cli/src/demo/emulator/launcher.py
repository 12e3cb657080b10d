"""Starts MiniStack, with what it lacks for Muster's demo and tests.

It runs until its standard input closes, so it never outlives the demo.
"""

import base64
import email
import json
import os
import random
import re
import signal
import socketserver
import sys
import threading
import time
import traceback
from collections.abc import Awaitable, Callable
from contextvars import ContextVar
from typing import Any
from urllib.parse import parse_qs

from ministack import app
from ministack.core import iam_actions, iam_evaluator
from ministack.services import cloudformation, dynamodb, lambda_svc, ses, ses_v2, sns, sqs, sts
from ministack.services.cloudformation import provisioners

Json = dict[str, Any]
Send = Callable[[Json], Awaitable[None]]

DRAIN_SECONDS = 5

trace: list[Json] = []
one_click: dict[str, str] = {}
# Faults that the demo and the tests can switch on.
faults: Json = {"stopped": [], "invalid": [], "throttled_share": 0, "repeated_share": 0}
chance = random.Random(1)
failed_messages: set[str] = set()
tracing = os.environ.get("MUSTER_TRACE") == "true"
# The condition keys of the request at hand, for each check that it takes, in order.
pending_keys: ContextVar[list[Json]] = ContextVar("pending_keys")


def wrap(module: object, name: str) -> Callable[[Callable[..., Any]], None]:
    """Replaces a function by one that gets the original as its first argument."""
    original = getattr(module, name)

    def install(wrapper: Callable[..., Any]) -> None:
        setattr(module, name, lambda *args, **kwargs: wrapper(original, *args, **kwargs))

    return install


def partitions(request: Json) -> list[str]:
    """The partition key of each item that a DynamoDB request names."""
    if "TransactItems" in request:
        return [key for item in request["TransactItems"] for key in partitions(*item.values())]
    key = request.get("Key") or request.get("Item") or {}
    value = key.get("pk") or request.get("ExpressionAttributeValues", {}).get(":pk")
    return [value["S"]] if value else []


def function_of(headers: Json) -> str | None:
    credential = re.search(r"Credential=(\w+)/", headers.get("authorization", ""))
    session = sts._sessions.get(credential[1]) if credential else None
    return session["Arn"].rsplit("/", 1)[1] if session else None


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
    keys = partitions(json.loads(body)) if service == "dynamodb" else []
    conditions: list[Json] = [{"dynamodb:LeadingKeys": [key]} for key in keys]
    if action == "ses:SendRawEmail":
        conditions = [{"ses:FromAddress": parse_qs(body.decode())["Source"][0]}]
    pending_keys.set(conditions)
    if tracing and (function := function_of(headers)):
        message = body.decode() if service == "sqs" else None
        trace.append({"function": function, "action": action, "keys": keys, "text": message})
    return action


@wrap(iam_actions, "extract_resource_arn")
def name_the_sender(original: Callable[..., Any], service: str, *args: object) -> object:
    """On AWS, sending a mail is an action on the sender's identity."""
    if service != "ses" or not (conditions := pending_keys.get([])):
        return original(service, *args)
    *_, region, account = args
    return f"arn:aws:ses:{region}:{account}:identity/{conditions[0]['ses:FromAddress']}"


@wrap(iam_evaluator, "enforce")
def enforce_with_keys(original: Callable[..., Any], *args: object, **kwargs: Json) -> object:
    """MiniStack knows neither of the two condition keys by which the roles are narrowed."""
    if conditions := pending_keys.get([]):
        kwargs["service_context"] = {**(kwargs.get("service_context") or {}), **conditions.pop(0)}
    return original(*args, **kwargs)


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


@wrap(lambda_svc, "get_state")
def state_without_positions(original: Callable[..., Any]) -> Json:
    """Stream records are not saved. A saved position would skip that many new ones."""
    state: Json = original()
    del state["dynamodb_stream_positions"]
    return state


@wrap(sqs, "_queue_url_for_account")
def url_without_port(_original: Callable[..., Any], account: str, name: str) -> str:
    """Queues are saved by their URL, and the next start has another port."""
    return f"http://localhost/{account}/{name}"


@wrap(provisioners, "_update_resource")
def keep_attributes(original: Callable[..., Any], *args: object, **kwargs: object) -> object:
    """An update forgets the attributes of a nested stack's unchanged resources."""
    physical_id, attributes = original(*args, **kwargs)
    if not attributes and len(args) > 5:
        resources = cloudformation._stacks.get(args[4], {}).get("_resources", {})
        attributes = resources.get(args[5], {}).get("Attributes", {})
    return physical_id, attributes


@wrap(sns, "handle_request")
async def handle_sms(
    original: Callable[..., Any], method: str, path: str, headers: Json, body: bytes, query: Json
) -> object:
    """MiniStack's SNS knows no STOP and no throttling, and gives a text no time."""
    form = {name: values[0] for name, values in parse_qs(body.decode()).items()}
    if form.get("Action") == "CheckIfPhoneNumberIsOptedOut":
        stopped = json.dumps(form["phoneNumber"] in faults["stopped"])
        result = "CheckIfPhoneNumberIsOptedOutResult"
        answer = f"<{result}><isOptedOut>{stopped}</isOptedOut></{result}>"
        return sns._xml(200, "CheckIfPhoneNumberIsOptedOutResponse", answer)
    if "PhoneNumber" not in form:
        return await original(method, path, headers, body, query)
    if chance.random() < faults["throttled_share"]:
        return sns._error("Throttling", "Rate exceeded", 400)
    if form["PhoneNumber"] in faults["invalid"]:
        return sns._error("InvalidParameter", f"{form['PhoneNumber']} is not valid", 400)
    reply = await original(method, path, headers, body, query)
    sns._sms_log_for(form["PhoneNumber"])[-1]["Timestamp"] = time.time()
    return reply


@wrap(ses, "_send_raw_email")
def keep_headers(original: Callable[..., Any], form: Json) -> object:
    """MiniStack keeps no headers of a mail, and tells no configuration set of a bounce."""
    reply = original(form)
    if reply[0] != 200:
        return reply
    mail = email.message_from_bytes(base64.b64decode(ses._p(form, "RawMessage.Data")))
    if mail["List-Unsubscribe-Post"] == "List-Unsubscribe=One-Click":
        message_id = ses._sent_emails_list()[-1]["MessageId"]
        one_click[message_id] = mail["List-Unsubscribe"].strip("<> \r\n\t")
    to = ses._p(form, "Destinations.member.1")
    if outcome := re.fullmatch(r"(bounce|complaint)(\+.*)?@simulator\.amazonses\.com", to):
        kind = outcome[1].capitalize()
        event = {"eventType": kind, **ses._notification_detail(kind, to, "", "General")}
        configuration = ses_v2._config_sets[ses._p(form, "ConfigurationSetName")]
        for destination in configuration["EventDestinations"].values():
            ses._publish_notification(destination["SnsDestination"]["TopicArn"], event)
    return reply


@wrap(sqs, "_act_send_message")
def repeat_messages(original: Callable[..., Any], *args: object) -> object:
    """SQS may deliver a message twice. MiniStack never does."""
    if chance.random() < faults["repeated_share"]:
        original(*args)
    return original(*args)


sqs._HANDLERS["SendMessage"] = sqs._act_send_message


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


def redeliver() -> None:
    for queue in list(sqs._queues.values()):
        for message in queue["messages"]:
            if message["receive_count"] == 1:
                message["visible_at"] = 0


pages: dict[str, Callable[[], object]] = {
    "/_backlog": backlog,
    "/_faults": lambda: faults,
    "/_unsubscribe": lambda: one_click,
}
if tracing:
    pages |= {"/_trace": lambda: trace, "/_roles": roles, "/_redeliver": redeliver}
ministack_app = app.app


async def serve(scope: Json, receive: object, send: Send) -> None:
    headers = dict(scope.get("headers", []))
    page = pages.get(scope.get("path", ""))
    if page is None or b".execute-api." in headers.get(b"host", b""):
        await ministack_app(scope, receive, send)
        return
    for changes in parse_qs(scope["query_string"].decode()).get("set", []):
        faults.update(json.loads(changes))
    await send({"type": "http.response.start", "status": 200, "headers": []})
    await send({"type": "http.response.body", "body": json.dumps(page()).encode()})


def stop_when_input_closes() -> None:
    sys.stdin.read()
    deadline = time.monotonic() + DRAIN_SECONDS
    while backlog()["waiting"] and time.monotonic() < deadline:
        time.sleep(0.05)
    os.kill(os.getpid(), signal.SIGTERM)


def main() -> None:
    # Saves some 40 ms on every invocation.
    socketserver.StreamRequestHandler.disable_nagle_algorithm = True
    app.app = serve
    threading.Thread(target=stop_when_input_closes, daemon=True).start()
    try:
        app.main()
    except Exception:
        traceback.print_exc()
    finally:
        # The functions' processes share this process group, and nothing else does.
        os.killpg(os.getpid(), signal.SIGKILL)


if __name__ == "__main__":
    main()
