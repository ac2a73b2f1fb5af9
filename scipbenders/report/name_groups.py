"""Groups the names of rows or columns that differ only in their indices, so that thousands fit on a screen."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

_INDEX = re.compile(r"((?<=[\[(,])[^\[\](),]+(?=[\]),])|\d+)")  # an entry between brackets, or else a number
_FEW_INDICES = 3


class NameGroup(NamedTuple):
    """The positions of some names, and one name with their ranges of indices, such as `balance[{0 to 729},north]`."""

    members: list[int]
    text: str


def groups_of(names: Sequence[str]) -> list[NameGroup]:
    """Returns the smallest groups first, since those stand out."""
    pieces = [_INDEX.split(name) for name in names]  # fixed text and indices, in turn
    members = defaultdict(list)
    for position, parts in enumerate(pieces):
        members[tuple(parts[::2])].append(position)
    groups = [
        NameGroup(group, "".join(map(_range, zip(*(pieces[position] for position in group), strict=True))))
        for group in members.values()
    ]
    return sorted(groups, key=lambda group: len(group.members))


def _range(indices: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(indices))
    if len(distinct) == 1:
        return distinct[0]
    if all(index.isdecimal() for index in distinct):
        distinct.sort(key=lambda index: (len(index), index))
    return f"{{{', '.join(distinct)}}}" if len(distinct) <= _FEW_INDICES else f"{{{distinct[0]} to {distinct[-1]}}}"
