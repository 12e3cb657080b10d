"""Serves MiniStack with Uvicorn, which needs far less CPU for a request than its own Hypercorn."""

import os
import resource
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import uvicorn

KEEP_ALIVE_SECONDS = 75


def run(application: Callable[..., Any]) -> None:
    """Ends on SIGTERM, once MiniStack has saved its state."""
    # Uvicorn raises the signal again when it is done, which must not skip the caller's cleanup.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    # Each warm function holds several sockets and a pipe.
    with suppress(ValueError, OSError):
        _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        resource.setrlimit(resource.RLIMIT_NOFILE, (most, most))
    uvicorn.run(
        application,
        host=os.environ["BIND_HOST"],
        port=int(os.environ["GATEWAY_PORT"]),
        loop="uvloop",
        http="httptools",
        ws="none",
        lifespan="on",
        log_level="warning",
        access_log=False,
        proxy_headers=False,
        server_header=False,
        date_header=False,
        # MiniStack keeps the caller in context variables, which must not reach the next request.
        reset_contextvars=True,
        timeout_keep_alive=KEEP_ALIVE_SECONDS,
        timeout_graceful_shutdown=1,
    )
