"""Finds the sections of an MPS file, and rewrites the layouts that the fast reader cannot take."""

import re
from collections.abc import Iterator

import numpy as np

from scipbenders.io.tokens import LineError, Words, chunks
from scipbenders.util.clock import READING_GRACE, Clock

_HEADER = re.compile(rb"\n([^\s*]\S*)([^\n]*)")
_LINEAR = (
    "NAME",
    "OBJSENSE",
    "OBJSENS",
    "OBJNAME",
    "ROWS",
    "USERCUTS",
    "LAZYCONS",
    "COLUMNS",
    "RHS",
    "RANGES",
    "BOUNDS",
)
_SPECIAL = ("SOS", "SETS", "QUADOBJ", "QMATRIX", "QCMATRIX", "QSECTION", "INDICATORS")
_KNOWN = (*_LINEAR, *_SPECIAL, "ENDATA")
OF_ONE_ROW = ("QCMATRIX", "QSECTION")
_WITH_WORD_IN_HEADER = ("OBJSENSE", "OBJNAME", *OF_ONE_ROW)
_MORE_OF_MODEL = re.compile(  # an indented section, a bound, or entries
    rb"(?m)^[ \t]+((?:%b)|(?:UP|LO|FX|FR|MI|PL|BV|LI|UI|SC)(?:[ \t]+\S+){2,3}|"
    rb"\S+(?:[ \t]+\S+[ \t]+[-+]?\.?\d\S*){1,2})[ \t]*$" % "|".join(_LINEAR[1:] + _SPECIAL).encode()
)
_QUOTED = rb"(['\"]).*?\1"
_FIXED_NAME_FIELDS = ((4, 12), (14, 22), (39, 47))


class Sections:
    """Where in the data each section stands."""

    def __init__(self, data: bytes, clock: Clock) -> None:
        self.data, self._clock = data, clock
        self.spans: dict[str, list[tuple[int, int]]] = {}
        current, start = "", 0
        for offset, header in _headers(data):
            name = header[1].decode().upper()
            if current == "OBJSENSE" and name.startswith(("MIN", "MAX")):
                continue
            if name not in _KNOWN or (name not in OF_ONE_ROW and name in (*self.spans, current)):
                raise LineError(offset + header.start(1), f"expected an MPS section, found {header[1].decode()[:40]!r}")
            self.spans.setdefault(current, []).append((start, offset + header.start(1)))
            current = "OBJSENSE" if name == "OBJSENS" else name
            start = offset + (header.end(1) if current in _WITH_WORD_IN_HEADER else header.end() + 1)
            if name == "ENDATA":
                break
        if current != "ENDATA":
            raise LineError(len(data) - 1, "no ENDATA line: the file is truncated, or is not MPS")
        if missing := [name for name in ("ROWS", "COLUMNS") if name not in self.spans]:
            raise LineError(len(data) - 1, f"no {missing[0]} section")
        for section in ("", "NAME"):
            for offset, words in self.slow_lines(section):
                raise LineError(offset, f"expected an MPS section, found {words[0][:40]!r}")
        for header in _HEADER.finditer(data, start - 1):
            if (name := header[1].decode().upper()) in _KNOWN and name not in ("NAME", "ENDATA"):
                raise LineError(header.start(1), f"the section {name} comes after ENDATA, so it would be left out")
        if more := _MORE_OF_MODEL.search(data, start - 1):
            raise LineError(more.start(1), "this line comes after ENDATA, so it would be left out")
        self.has_text_after_end = bool(re.search(rb"(?m)^[ \t]*[^\s*]", data[start:]))

    def start_of(self, section: str) -> int:
        return self.spans[section][0][0]

    def lines(self, section: str, word_counts: tuple[int, ...]) -> Iterator[Words]:
        """Many lines at a time, as arrays."""
        for words in self._clock.watching(chunks(self.data, *self.spans.get(section, [(0, 0)])[0]), READING_GRACE):
            cause = f"the {section} line that starts with {{!r}} has a wrong number of fields"
            words.refuse(~np.isin(words.count, word_counts), words.first, cause)
            if len(words.first):
                yield words

    def slow_lines(self, section: str) -> Iterator[tuple[int, list[str]]]:
        """One line at a time, as its offset and its words."""
        for start, end in self.spans.get(section, []):
            lines = re.compile(rb"[^\n]+").finditer(self.data, start, end)
            for line in self._clock.watching(lines, READING_GRACE, 4096):
                if (words := line[0].decode().split()) and not line[0].startswith(b"*"):
                    yield line.start(), words


def layouts(data: bytes) -> Iterator[bytes]:
    """The data in each way that it may have been meant, most likely first. All keep the line numbers."""
    bare = data
    if b"$" in data:  # it starts a comment, unless a name starts with it
        bare = re.sub(rb"(?m)(?<=\S)[ \t]+\$.*|^\$.*", b"", data)
        yield data if re.search(rb"(?m)^[ \t]+\$", data) else bare
        bare = re.sub(rb"(?m)^[ \t]+\$(?!\S).*", b"", bare)
        yield bare
    yield data
    yield _with_blanks_in_names_joined(bare)
    yield _with_plain_indentation(bare)
    yield re.sub(_QUOTED, lambda quoted: quoted[0].replace(b" ", b"_"), bare)  # as GAMS writes names


def _headers(data: bytes) -> Iterator[tuple[int, re.Match[bytes]]]:
    """Each line that starts in the first column, with the offset that its positions count from."""
    if first := _HEADER.match(b"\n" + data[: data.index(b"\n")]):
        yield -1, first
    for header in _HEADER.finditer(data):
        yield 0, header


def _with_blanks_in_names_joined(data: bytes) -> bytes:
    """With underscores, as SCIP does in fixed format."""
    lines = _with_plain_headers(data).split(b"\n")
    for number, line in enumerate(lines):
        gaps = line[:1] + line[3:4] + line[12:14] + line[22:24] + line[36:39] + line[47:49]
        if gaps.isspace() and b"MARKER" not in line:
            for start, end in _FIXED_NAME_FIELDS:
                line = line[:start] + line[start:end].strip().replace(b" ", b"_").ljust(8) + line[end:]
            lines[number] = line
    return b"\n".join(lines)


def _with_plain_headers(data: bytes) -> bytes:
    return re.sub(rb"(?mi)^[ \t]+(%b)[ \t]*$" % "|".join(_KNOWN).encode(), rb"\1", data)


def _with_plain_indentation(data: bytes) -> bytes:
    """Section names start in the first column, and nothing else does."""
    names, with_word = ("|".join(words).encode() for words in (_KNOWN, (*_WITH_WORD_IN_HEADER, "NAME")))
    data = re.sub(rb"(?i)\A((?:\*.*\n|[ \t]*+\n)*+)[ \t]+(?=NAME)", rb"\1", _with_plain_headers(data))
    return re.sub(rb"(?mi)^(?!(?:%b)[ \t]*$|(?:%b)\b|[\s*])(?=\S+[ \t]+\S)" % (names, with_word), b" ", data)
