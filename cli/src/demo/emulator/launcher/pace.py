"""Takes out the waits, polling and parsing that slow MiniStack down with hundreds of functions."""

import functools
import gc
import queue
import socket
import socketserver
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ministack.core import iam_evaluator, lambda_runtime
from ministack.services import apigateway, lambda_svc, sqs

from patching import Json, wrap

# Each warm function has two threads that look this often whether they are to stop.
BUSY_SECONDS = 0.1
CALM_SECONDS = 3

# A deployment is millions of small objects, which the default would go through again and again.
gc.set_threshold(50_000)

# Saves some 40 ms on every invocation.
socketserver.StreamRequestHandler.disable_nagle_algorithm = True


@wrap(lambda_runtime.Worker, "_drain_stderr_bounded")
def wait_less_for_logs(original: Callable[..., Any], worker: object, **_: float) -> object:
    """MiniStack waits 50 ms after every invocation. A function logs before it replies."""
    return original(worker, first_line_wait=0.003)


@wrap(queue.Queue, "get")
def wait_calmly(
    original: Callable[..., Any], events: object, block: bool = True, timeout: float | None = None
) -> object:
    return original(events, block, CALM_SECONDS if timeout == BUSY_SECONDS else timeout)


@wrap(socketserver.BaseServer, "serve_forever")
def serve_calmly(original: Callable[..., Any], server: object, **_: float) -> None:
    original(server, poll_interval=CALM_SECONDS)


@wrap(socketserver.BaseServer, "shutdown")
def stop_at_once(original: Callable[..., Any], server: socketserver.TCPServer) -> None:
    stopping = threading.Thread(target=original, args=[server])
    stopping.start()
    with suppress(OSError):
        server.socket.shutdown(socket.SHUT_RDWR)
    stopping.join()


# The poller parses the ARN of every queue again whenever anything is written.
lambda_svc.parse_arn = functools.cache(lambda_svc.parse_arn)
# Muster has no Kinesis stream.
lambda_svc._poll_kinesis = lambda: False

parse_policy_text = functools.cache(iam_evaluator.parse_policy_document)


@wrap(iam_evaluator, "parse_policy_document")
def parse_policy_once(original: Callable[..., Any], document: object) -> object:
    """MiniStack parses the caller's policy twice for each call."""
    return parse_policy_text(document) if isinstance(document, str) else original(document)


@wrap(sqs, "_dlq_sweep")
def sweep_unless_empty(original: Callable[..., Any], source: Json) -> None:
    if source["messages"]:
        original(source)


@wrap(lambda_svc, "_poll_sqs")
def poll_only_if_a_message_is_due(original: Callable[..., Any]) -> object:
    sources, now = list(sqs._queues._data.values()), time.time()
    is_due = any(message["visible_at"] <= now for it in sources for message in it["messages"])
    return is_due and original()


@wrap(apigateway, "_path_matches")
def compare_start_first(original: Callable[..., Any], route: str, path: str) -> object:
    """MiniStack takes each of some 250 routes apart for every request."""
    return path.startswith(route.partition("{")[0]) and original(route, path)
