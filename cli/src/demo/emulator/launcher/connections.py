"""Closes the connections of idle functions, as AWS does while Lambda has them frozen.

A frozen function does not see the close. It finds out when it sends its next request on the
connection, so that is when the launcher closes it.
"""

from asyncio import Transport
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from messaging import chance, faults
from observing import function_of
from patching import Json, wrap


@dataclass
class Connection:
    transport: Transport
    is_closed: bool = False


# By the client's address and port.
connections: dict[tuple[str, int] | None, Connection] = {}
faults.update(requests_on_closed_connections=0)


@wrap(HttpToolsProtocol, "connection_made")
def note_opening(
    original: Callable[..., Any], protocol: HttpToolsProtocol, transport: Transport
) -> None:
    original(protocol, transport)
    connections[protocol.client] = Connection(transport)


@wrap(HttpToolsProtocol, "connection_lost")
def note_closing(original: Callable[..., Any], protocol: HttpToolsProtocol, *args: object) -> None:
    connections.pop(protocol.client, None)
    original(protocol, *args)


def close_all_connections() -> None:
    for connection in connections.values():
        connection.is_closed = True


def closes_by_chance(headers: Json) -> bool:
    """Only before a query. A metered call whose charge gets no reply is served for free."""
    is_query = headers.get("x-amz-target", "").endswith(".Query")
    if is_query and chance.random() < faults["hostile_share"] / 3:
        faults["caused"]["closed connection"] += 1
        return True
    return False


async def hang_up_if_closed(scope: Json, receive: Callable[[], Awaitable[Json]]) -> bool:
    """Drops a function's request if it has come on a closed connection. Says whether it did."""
    connection = connections.get(scope.get("client"))
    if connection is None or not (connection.is_closed or faults["hostile_share"]):
        return False
    headers = {name.decode(): value.decode("latin-1") for name, value in scope["headers"]}
    if not (function_of(headers) and (connection.is_closed or closes_by_chance(headers))):
        return False
    while (await receive()).get("more_body"):
        pass
    faults["requests_on_closed_connections"] += 1
    connection.transport.close()
    # Until the server has seen the close, it would answer with an error of its own.
    while (await receive())["type"] != "http.disconnect":
        pass
    return True
