"""Makes sure that CloudWatch Logs gets the line in which a function says why it failed."""

import queue
from collections.abc import Callable
from contextlib import suppress

from ministack.core import lambda_runtime

from patching import Json, wrap

PATIENCE_SECONDS = 2


def has_failed(reply: object) -> bool:
    return isinstance(reply, dict) and (
        reply.get("statusCode") == 500 or bool(reply.get("batchItemFailures"))
    )


@wrap(lambda_runtime.ProvidedWorker, "invoke")
def wait_for_the_cause(
    original: Callable[..., Json],
    worker: lambda_runtime.ProvidedWorker,
    *args: object,
    **kwargs: object,
) -> Json:
    """MiniStack reads a function's output in another thread, which a busy machine holds up."""
    outcome = original(worker, *args, **kwargs)
    if has_failed(outcome.get("result")):
        with suppress(queue.Empty):
            while '"ERROR"' not in outcome["log"]:
                outcome["log"] += "\n" + worker._stderr_queue.get(timeout=PATIENCE_SECONDS)
    return outcome
