"""Counts in plain English, and the type of whatever takes a note for the user."""

from collections.abc import Callable
from typing import TypeAlias

Note: TypeAlias = Callable[[str], None]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def sized(rows: int, columns: int) -> str:
    return f"{counted(rows, 'row')} and {counted(columns, 'column')}"
