"""Groups of things that are linked, directly or through others."""

from collections.abc import Callable, Iterable
from typing import TypeVar

Thing = TypeVar("Thing")


def connected(things: Iterable[Thing], linked: Callable[[Thing, Thing], bool]) -> list[list[Thing]]:
    groups: list[list[Thing]] = []
    for thing in things:
        apart: list[list[Thing]] = []
        joined: list[Thing] = []
        for group in groups:
            if any(linked(thing, other) for other in group):
                joined += group
            else:
                apart.append(group)
        groups = [*apart, [*joined, thing]]
    return groups
