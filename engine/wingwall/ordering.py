"""Putting things after what they depend on. No recursion, since chains may be thousands long."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, TypeVar

Item = TypeVar("Item", bound=Hashable)


class Circle(Exception):
    def __init__(self, members: list[Any]) -> None:
        super().__init__(members)
        self.members = members

    def __str__(self) -> str:
        return " -> ".join(map(str, [*self.members, self.members[0]]))


def needs_first(items: Iterable[Item], needs: Callable[[Item], Iterable[Item]]) -> list[Item]:
    """The items and all that they need, each after its needs and otherwise in the given order."""
    done: dict[Item, None] = {}
    for first in items:
        if first in done:
            continue
        path = {first: iter(needs(first))}
        while path:
            for need in next(reversed(path.values())):
                if need in done:
                    continue
                if need in path:
                    members = list(path)
                    raise Circle(members[members.index(need) :])
                path[need] = iter(needs(need))
                break
            else:
                done[path.popitem()[0]] = None
    return list(done)
