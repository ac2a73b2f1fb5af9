"""Refuses text whose brackets are nested so deeply that a recursive parser would overflow its stack."""

from pathlib import Path

import numpy as np

from scipbenders.util.errors import InputError

_OPENING, _CLOSING = b"([{", b")]}"
_ALL_ELSE = bytes(code for code in range(256) if code not in _OPENING + _CLOSING)


def check_nesting(path: Path, data: bytes, most: int) -> None:
    """The caller has taken the strings and names out of the data, since their brackets need not match."""
    brackets = np.frombuffer(data.translate(None, _ALL_ELSE), np.uint8)
    steps = np.where(np.isin(brackets, list(_OPENING)), np.int8(1), np.int8(-1))
    if steps.cumsum(dtype=np.int32).max(initial=0) > most:
        raise InputError(f"{path}: brackets are nested more than {most:,} deep, which is the limit")
