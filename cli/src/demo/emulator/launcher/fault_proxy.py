"""Makes DynamoDB and SQS as unkind to the functions as AWS can be, when a test asks for that."""

import json
import os
import signal
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ministack.services import dynamodb, sqs

from iam import partitions
from messaging import chance, faults
from observing import READS, function_of, is_warm_up, note_units, workers
from patching import Json, wrap

Reply = tuple[int, Json, bytes]

WRITES = ["PutItem", "UpdateItem", "DeleteItem", "TransactWriteItems"]
KINDS = {
    "GetItem": ["throttled"],
    "BatchGetItem": ["throttled", "unread"],
    "Query": ["throttled", "short page", "short page", "stale index"],
    "BatchWriteItem": ["throttled", "unprocessed", "unprocessed", "lost reply"],
    **dict.fromkeys(WRITES, ("throttled", "conflict", "lost reply", "killed")),
}

caused: Counter[str] = Counter()
faults.update(hostile_share=0, writes_dropped=False, caused=caused)
earlier_answers: dict[bytes, Reply] = {}
# DynamoDB takes a transaction that comes again under the same token for done.
committed: set[str] = set()
after_short_page: set[str] = set()


def reply(status: int, body: Json) -> Reply:
    return status, {"Content-Type": "application/x-amz-json-1.0"}, json.dumps(body).encode()


def refusal(action: str, kind: str) -> Reply:
    reason = "ThrottlingError" if kind == "throttled" else "TransactionConflict"
    if action == "TransactWriteItems":
        reasons = [{"Code": reason}]
        return reply(
            400, {"__type": "TransactionCanceledException", "CancellationReasons": reasons}
        )
    return reply(400, {"__type": f"{reason.removesuffix('Error')}Exception"})


def kill(function: str) -> None:
    """Ends the processes of one function of this emulator."""
    marker = f"AWS_LAMBDA_FUNCTION_NAME={function}\0".encode()
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            is_ours = os.getpgid(int(folder.name)) == os.getpid()
            if is_ours and marker in (folder / "environ").read_bytes():
                os.kill(int(folder.name), signal.SIGKILL)


def pick(function: str, action: str, request: Json) -> str | None:
    if (start := json.dumps(request.get("ExclusiveStartKey"), sort_keys=True)) in after_short_page:
        after_short_page.remove(start)
        return "empty page"
    if chance.random() >= faults["hostile_share"]:
        return None
    kind = chance.choice(KINDS[action])
    fits = {"killed": function in workers, "stale index": "IndexName" in request}
    return kind if fits.get(kind, True) else None


@wrap(dynamodb, "handle_request")
async def meddle(
    original: Callable[..., Any], method: str, path: str, headers: Json, body: bytes, query: Json
) -> object:
    function, action = function_of(headers), headers.get("x-amz-target", "").split(".")[-1]
    request = json.loads(body) if function else {}
    if function is None or (action == "GetItem" and is_warm_up(partitions(request))):
        return await original(method, path, headers, body, query)

    async def send(changes: Json) -> Reply:
        changed = json.dumps(request | changes).encode() if changes else body
        answer: Reply = await original(method, path, headers, changed, query)
        return answer

    # A counter's sum is read from its reply, so counters go on.
    is_dropped = faults["writes_dropped"] and action not in [*READS, "UpdateItem"]
    if is_dropped or request.get("ClientRequestToken") in committed:
        return reply(200, {})
    kind = pick(function, action, request)
    caused.update([kind] if kind else [])
    match kind:
        case "throttled" | "conflict":
            return refusal(action, kind)
        case "unread":
            return reply(200, {"Responses": {}, "UnprocessedKeys": request["RequestItems"]})
        case "unprocessed":
            [(table, (first, *rest))] = request["RequestItems"].items()
            await send({"RequestItems": {table: [first]}})
            return reply(200, {"UnprocessedItems": {table: rest} if rest else {}})
        case "short page":
            page = await send({"Limit": 1})
            is_plain = request["KeyConditionExpression"] == "pk = :pk"
            start = json.loads(page[2]).get("LastEvaluatedKey")
            if start and is_plain and request.get("ScanIndexForward", True):
                after_short_page.add(json.dumps(start, sort_keys=True))
            return page
        case "empty page":
            # Like a real one, it moves on: to just past the last item.
            request["ExclusiveStartKey"]["sk"]["S"] += "\x01"
            return reply(200, {"Items": [], "LastEvaluatedKey": request["ExclusiveStartKey"]})
        case "stale index":
            return earlier_answers.get(body, reply(200, {"Items": []}))
    answer = await send({})
    note_units(function, action, request, len(answer[2]))
    if faults["hostile_share"] and "IndexName" in request:
        earlier_answers[body] = answer
    if kind == "killed":
        kill(function)
    if kind == "lost reply" and answer[0] == 200:
        committed.update([request["ClientRequestToken"]] if "ClientRequestToken" in request else [])
        return reply(500, {"__type": "InternalServerError"})
    return answer


@wrap(sqs, "_act_send_message")
def reorder(original: Callable[..., Any], request: Json, *args: object) -> object:
    if chance.random() < faults["hostile_share"] and not request.get("DelaySeconds"):
        caused["reordered"] += 1
        request = request | {"DelaySeconds": 1}
    return original(request, *args)


sqs._HANDLERS["SendMessage"] = sqs._act_send_message
