"""How the other modules change MiniStack."""

from collections.abc import Callable
from typing import Any

Json = dict[str, Any]


def wrap(module: object, name: str) -> Callable[[Callable[..., Any]], None]:
    """Replaces a function by one that gets the original as its first argument."""
    original = getattr(module, name)

    def install(wrapper: Callable[..., Any]) -> None:
        setattr(module, name, lambda *args, **kwargs: wrapper(original, *args, **kwargs))

    return install
