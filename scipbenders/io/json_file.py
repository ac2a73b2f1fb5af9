"""Reads a JSON file, and refuses what Python's parser would let pass in silence."""

import json
import re
from collections import Counter
from pathlib import Path
from typing import Any

from scipbenders.io.nesting import check_nesting
from scipbenders.io.text import read_bytes
from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError

MAX_NESTING = 100
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"?')


def read_json(path: Path, kind: str, max_file_mb: float, clock: Clock) -> Any:
    """`kind` says in an error what the file should have been."""

    def as_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        clock.enforce(READING_GRACE)
        found = dict(pairs)
        if len(found) < len(pairs):
            repeated, _ = Counter(key for key, _ in pairs).most_common(1)[0]
            raise ValueError(f"an object has the key {repeated!r} twice")
        return found

    data = read_bytes(path, max_file_mb, clock)
    check_nesting(path, _STRING.sub(b"", data), MAX_NESTING)
    try:
        return json.loads(data, object_pairs_hook=as_object, parse_constant=_infinity)
    except ValueError as error:
        raise InputError(f"{path}: this is not valid {kind}: {error}") from None


def _infinity(word: str) -> float:
    if word == "NaN":
        raise ValueError("it has NaN for a number")
    return float(word)
