"""Things of one kind by id."""

from typing import TypeVar

from wingwall.problems import Problems, Text

Item = TypeVar("Item")


class Catalogue(dict[str, Item]):
    """Remembers the ids that failed to load, so that using one is not reported as a second fault."""

    def __init__(self, what: str) -> None:
        super().__init__()
        self.what = what
        self.broken: set[str] = set()
        self.is_unreadable = False

    def find(self, name: Text, problems: Problems) -> Item | None:
        if name not in self and name not in self.broken and not self.is_unreadable:
            problems.unknown(name, self.what, [*self, *self.broken])
        return self.get(name)
