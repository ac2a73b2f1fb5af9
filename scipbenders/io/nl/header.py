"""The ten lines that open an `.nl` file. They are text, also where the rest is binary."""

from dataclasses import dataclass

from scipbenders.util.errors import InputError

HEADER_LINES = 10
MAX_DIGITS = 18  # of a whole number
_LEAST_COUNTS = 3, 2, 2, 2, 2, 2, 2, 2, 3  # of the numbers on each line after the first; old writers omit the others


@dataclass(frozen=True)
class Header:
    """The "nonlinear" columns are those that stand in an expression, even in one that turns out to be linear."""

    options: list[str]  # AMPL's own, which it wants back with the solution
    columns: int
    rows: int
    objectives: int
    has_logical_constraints: bool
    is_big_endian: bool
    nonlinear_columns: tuple[int, ...]  # in rows, in objectives and in both
    binaries: int
    integers: int
    nonlinear_integers: tuple[int, ...]  # in both, in rows alone and in objectives alone
    entries: int  # of the rows and the objectives


def read_header(lines: list[bytes]) -> Header:
    words = [line.partition(b"#")[0].split() for line in lines]
    counts = [[int(word) for word in line if _is_count(word)] for line in words[1:]]
    is_whole = len(lines) == HEADER_LINES and all(
        least <= len(numbers) == len(line)
        for least, numbers, line in zip(_LEAST_COUNTS, counts, words[1:], strict=True)
    )
    if not is_whole or lines[0][:1] not in (b"g", b"b"):
        raise InputError("it does not start with the header of an .nl file")
    sizes, nonlinear, _, columns, system, discrete, entries, *_ = ([*numbers, 0, 0, 0] for numbers in counts)
    return Header(
        options=b" ".join(words[0])[1:].decode(errors="replace").split(),
        columns=sizes[0],
        rows=sizes[1],
        objectives=sizes[2],
        has_logical_constraints=bool(sizes[5] or nonlinear[2] or nonlinear[3]),
        is_big_endian=system[2] == 2,
        nonlinear_columns=tuple(columns[:3]),
        binaries=discrete[0],
        integers=discrete[1],
        nonlinear_integers=tuple(discrete[2:5]),
        entries=entries[0] + entries[1],
    )


def _is_count(word: bytes) -> bool:
    return word.isdigit() and len(word) <= MAX_DIGITS
