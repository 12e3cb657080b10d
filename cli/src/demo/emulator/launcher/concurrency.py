"""Throttles functions as Lambda does when an account has no concurrency left."""

import itertools
import json
import threading
import time
from collections.abc import Callable
from typing import Any

from ministack.services import lambda_svc

from messaging import faults
from patching import Json, wrap

RETRY_SECONDS = 0.1

# A test sets the limit, which is 10 on a new account, and reads the other two.
faults.update(concurrency_limit=None, peak_concurrency=0, throttled_invocations=0)
counting = threading.Lock()
# AWS does not document which of these an HTTP API answers, so clients get both in turn.
refusals = itertools.cycle([(429, "Too Many Requests"), (503, "Service Unavailable")])


@wrap(lambda_svc, "_acquire_execution_slot")
def keep_to_limit(original: Callable[..., Any], *args: object) -> object:
    with counting:
        running, limit = lambda_svc._inflight_total, faults["concurrency_limit"]
        is_full = limit is not None and running >= limit
        slot, exceeded = (None, "account") if is_full else original(*args)
        if slot is None:
            faults["throttled_invocations"] += 1
        else:
            faults["peak_concurrency"] = max(faults["peak_concurrency"], running + 1)
        return slot, exceeded


@wrap(lambda_svc, "_execute_function")
def retry_deliveries(original: Callable[..., Any], function: Json, event: object) -> object:
    """Lambda retries a throttled batch or scheduled event. MiniStack counts it as a failure."""
    is_delivery = isinstance(event, dict) and ("Records" in event or "detail-type" in event)
    while (result := original(function, event)).get("throttle") and is_delivery:
        time.sleep(RETRY_SECONDS)
    return result


@wrap(lambda_svc, "lambda_execute_result_to_api_proxy_response")
def refuse_as_gateway(original: Callable[..., Any], result: Json) -> object:
    """MiniStack passes on Lambda's own error, which the caller of an HTTP API never sees."""
    if not result.get("throttle"):
        return original(result)
    status, message = next(refusals)
    return {"statusCode": status, "body": json.dumps({"message": message})}, None
