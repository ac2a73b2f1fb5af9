"""Reads a file, however it was saved, as UTF-8 with Unix line ends."""

import bz2
import codecs
import gzip
import io
import itertools
import json
import lzma
import re
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError
from scipbenders.util.options import DEFAULT_MAX_FILE_MB

_PIECE = 1 << 18  # bytes between looks at the clock
_PACKINGS: list[tuple[bytes, Callable[[Any], Any]]] = [
    (b"\x1f\x8b", gzip.open),
    (rb"BZh\d", bz2.open),
    (b"\xfd7zX", lzma.open),
]
_SIGNS_OF_BINARY = "\0\1\2\3"
_END_OF_DOS_TEXT = b"\x1a"


def _as_windows_1252(error: Any) -> tuple[str, int]:
    """Gives each byte that is not Unicode a character of its own, so that names stay distinct and can be printed.

    Python's own handlers will not do: a backslash starts a comment in an LP file, and SCIP takes no surrogates.
    """
    stray = error.object[error.start : error.end]
    return "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in stray), error.end


codecs.register_error("scipbenders.windows-1252", _as_windows_1252)


def unpacked_name(path: Path) -> Path:
    """In lower case, and without any `.gz`, `.bz2` or `.xz`."""
    return Path(re.sub(r"\.(gz|bz2|xz)$", "", path.name.lower()))


def suffix_of(path: Path) -> str:
    return unpacked_name(path).suffix


def read_bytes(path: Path, max_file_mb: float = DEFAULT_MAX_FILE_MB, clock: Clock | None = None) -> bytes:
    """Returns the file's text in UTF-8, with a line feed at the end of each line."""
    buffer = io.BytesIO()
    for text in _decoded(unpacked_pieces(path, max_file_mb, clock or Clock())):
        if any(sign in text for sign in _SIGNS_OF_BINARY):
            raise InputError(f"{path}: this is a binary file, not text")
        buffer.write(text.replace("\ufeff", "").replace("\xa0", " ").encode())
    data = buffer.getvalue().removesuffix(_END_OF_DOS_TEXT)
    if not data or data.isspace():
        raise InputError(f"{path}: the file is empty")
    if b"\r" in data:
        data = re.sub(rb"\r+\n", b"\n", data) if b"\r\r\n" in data else data.replace(b"\r\n", b"\n")
        data = data.replace(b"\r", b"\n")
    return data if data.endswith(b"\n") else data + b"\n"


def read_text(path: Path, max_file_mb: float = DEFAULT_MAX_FILE_MB, clock: Clock | None = None) -> str:
    return read_bytes(path, max_file_mb, clock).decode()


def _decoded(pieces: Iterator[bytes]) -> Iterable[str]:
    """The `json` module tells UTF-8, UTF-16 and UTF-32 apart for any text that starts with a mark or with ASCII."""
    first = next(pieces, b"")
    return codecs.iterdecode(itertools.chain([first], pieces), json.detect_encoding(first), "scipbenders.windows-1252")


def unpacked_pieces(path: Path, max_file_mb: float, clock: Clock) -> Iterator[bytes]:
    """Yields the file's bytes, unpacked if need be, for as long as both limits allow."""
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, not a file")
        with path.open("rb") as file:
            check_size(path, path.stat().st_size, max_file_mb)
            unpack = next((opener for mark, opener in _PACKINGS if re.match(mark, file.peek(4))), None)
            stream = unpack(file) if unpack else file
            size = 0
            while piece := stream.read(_PIECE):
                if size:  # a small file is read even after the time limit
                    clock.check(READING_GRACE)
                size += len(piece)
                check_size(path, size, max_file_mb)
                yield piece
    except (EOFError, zlib.error, lzma.LZMAError) as error:
        raise InputError(f"{path}: the packed data is truncated or damaged ({error})") from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or f'the packed data is truncated or damaged ({error})'}") from None


def check_size(path: Path, size: int, max_file_mb: float) -> None:
    if size > max_file_mb * 1e6:
        raise InputError(f"{path}: more than {max_file_mb:g} MB unpacked; raise max_file_mb (--max-file-mb) to read it")
