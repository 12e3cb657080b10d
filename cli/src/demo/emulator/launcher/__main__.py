"""Starts MiniStack, with what it lacks for Muster's demo and tests.

It runs until its standard input closes, so it never outlives the demo.
"""

import json
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Awaitable, Callable
from urllib.parse import parse_qs

from ministack import app

# isort: split
# These patch MiniStack as they are imported. The first two also speed up the other imports.
import pace  # noqa: F401
import reuse  # noqa: F401

# isort: split
import concurrency  # noqa: F401
import containers  # noqa: F401
import fault_proxy  # noqa: F401
import iam  # noqa: F401
import identity  # noqa: F401
import logs  # noqa: F401
import server
import state  # noqa: F401
from account import make_new
from bulk import load, unload
from cloudformation import spending_limits
from connections import close_all_connections, hang_up_if_closed
from messaging import faults, one_click
from observing import backlog, redeliver, roles, trace, tracing
from patching import Json

Receive = Callable[[], Awaitable[Json]]
Send = Callable[[Json], Awaitable[None]]

DRAIN_SECONDS = 5

pages: dict[str, Callable[[], object]] = {
    "/_backlog": backlog,
    "/_faults": lambda: faults,
    "/_unsubscribe": lambda: one_click,
}
if tracing:
    pages |= {"/_trace": lambda: trace, "/_roles": roles, "/_redeliver": redeliver}
    pages |= {"/_load": load, "/_unload": unload, "/_new_account": make_new}
    pages |= {"/_close_connections": close_all_connections}
    pages |= {"/_spending_limits": spending_limits}


async def serve(scope: Json, receive: Receive, send: Send) -> None:
    if await hang_up_if_closed(scope, receive):
        return
    headers = dict(scope.get("headers", []))
    page = pages.get(scope.get("path", ""))
    if page is None or b".execute-api." in headers.get(b"host", b""):
        await app.app(scope, receive, send)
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
    threading.Thread(target=stop_when_input_closes, daemon=True).start()
    try:
        server.run(serve)
    except Exception:
        traceback.print_exc()
    finally:
        # The functions' processes share this process group, and nothing else does.
        os.killpg(os.getpid(), signal.SIGKILL)


if __name__ == "__main__":
    main()
