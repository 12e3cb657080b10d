"""Closes the connections of idle functions, as AWS does while Lambda has them frozen.

A frozen function does not see the close. It finds out when it sends its next request on the
connection, so that is when the launcher closes it.
"""

import time
from asyncio import StreamWriter
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

from hypercorn.asyncio.tcp_server import TCPServer

from messaging import faults
from observing import function_of, roles
from patching import Json, wrap


@dataclass
class Connection:
    writer: StreamWriter
    opened_at: float


# By the client's address and port.
connections: dict[tuple[str, int], Connection] = {}
# For each function, the connections that it opened before this time count as closed.
closed_at: dict[str, float] = {}
faults.update(requests_on_closed_connections=0)


@wrap(TCPServer, "run")
async def keep_track(original: Callable[..., Any], server: TCPServer) -> None:
    client = server.writer.get_extra_info("peername")
    connections[client] = Connection(server.writer, time.monotonic())
    try:
        await original(server)
    finally:
        connections.pop(client, None)


def close_connections_of(function: str) -> None:
    closed_at[function] = time.monotonic()


def close_all_connections() -> None:
    for function in roles():
        close_connections_of(function)


async def hang_up_if_closed(scope: Json, receive: Callable[[], Awaitable[Json]]) -> bool:
    """Drops a request that has come on a closed connection. Says whether it did."""
    if not closed_at or not (connection := connections.get(scope.get("client", ()))):
        return False
    function = function_of({name.decode(): value.decode() for name, value in scope["headers"]})
    if function is None or connection.opened_at > closed_at.get(function, 0):
        return False
    while (await receive()).get("more_body"):
        pass
    connection.writer.close()
    faults["requests_on_closed_connections"] += 1
    return True
