"""When two nodes are the same, and what each is called in a certificate."""

import reprlib
from collections import Counter
from collections.abc import Hashable
from typing import Any

# The library's limits.
MAX_NODES = 100_000
_MAX_NAME_BYTES = 500
# From here on, a float cannot tell neighbouring whole numbers apart.
_INEXACT = 2.0**53


def key(node: Any) -> Hashable:
    """The node as Python's own value. A tensor's element is equal only to itself, and numpy's prints its type in a tuple."""
    kind = type(node)
    if kind is int or kind is str:
        return node  # type: ignore[no-any-return]
    if kind is tuple or kind is frozenset:
        # None is an ordinary part of a tuple.
        return kind(part if part is None else key(part) for part in node)  # type: ignore[no-any-return]
    if hasattr(node, "item") and hasattr(node, "shape") and getattr(node.dtype, "kind", "") not in ("m", "M"):
        if tuple(node.shape) != ():
            raise TypeError(f"a node cannot be an array, as {reprlib.repr(node)} is")
        node = node.item()
    # pandas's NA is neither equal to itself nor unequal.
    if node is None or (is_same := node == node) is node and not isinstance(node, bool) or not is_same:  # noqa: PLR0124
        raise ValueError(f"{node!r} is a missing value, and no node. Drop the edges that have one, or give it a name")
    if isinstance(node, float) and abs(node) >= _INEXACT:
        raise ValueError(f"the node {node!r} is a float that may have lost digits. Read the ids as integers or as text")
    return node  # type: ignore[no-any-return]


def names(nodes: list[Hashable]) -> list[str]:
    """A node has the name that networkx would write to a file, so that a certificate fits that file too.

    Nodes that would share a name, as 1 and "1" would, go by their `repr`. If that is shared too, by their places.
    """
    found = [_as_name(str(node)) for node in nodes]
    if len(set(found)) < len(found):
        uses = Counter(found)
        found = [_as_name(repr(node)) if uses[name] > 1 else name for node, name in zip(nodes, found, strict=True)]
    if len(set(found)) < len(found):
        found = [_as_name(f"{place}: {name}") for place, name in enumerate(found)]
    return found


def _as_name(text: str) -> str:
    if text.isascii() and len(text) <= _MAX_NAME_BYTES:
        return text
    encoded = text.encode(errors="backslashreplace")
    if len(encoded) <= _MAX_NAME_BYTES:
        return encoded.decode()
    import hashlib  # Few graphs need it, and it is slow to load.

    return f"{encoded.decode()[:80]}...{hashlib.sha256(encoded).hexdigest()}"
