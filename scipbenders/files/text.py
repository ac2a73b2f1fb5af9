"""Reads a file, however it was saved, as UTF-8 with Unix line ends."""

import bz2
import codecs
import gzip
import lzma
import re
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from scipbenders.base.clock import READING_GRACE, Clock
from scipbenders.base.errors import InputError

DEFAULT_MAX_FILE_MB = 2048.0
_PIECE = 1 << 22
_PACKINGS: list[tuple[bytes, Callable[[Any], Any]]] = [
    (b"\x1f\x8b", gzip.open),
    (rb"BZh\d", bz2.open),
    (b"\xfd7zX", lzma.open),
]
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def unpacked_name(path: Path) -> Path:
    """In lower case, and without any `.gz`, `.bz2` or `.xz`."""
    return Path(re.sub(r"\.(gz|bz2|xz)$", "", path.name.lower()))


def suffix_of(path: Path) -> str:
    return unpacked_name(path).suffix


def read_bytes(path: Path, max_file_mb: float = DEFAULT_MAX_FILE_MB, clock: Clock | None = None) -> bytes:
    data = _as_utf8(path, unpacked(path, max_file_mb, clock or Clock())).removesuffix(
        b"\x1a"
    )  # DOS ends text with Ctrl-Z
    if b"\0" in data:
        raise InputError(f"{path}: this is a binary file, not text")
    if not data or data.isspace():
        raise InputError(f"{path}: the file is empty")
    if b"\r" in data:
        data = re.sub(rb"\r+\n", b"\n", data) if b"\r\r\n" in data else data.replace(b"\r\n", b"\n")
        data = data.replace(b"\r", b"\n")
    return data if data.endswith(b"\n") else data + b"\n"


def read_text(path: Path, max_file_mb: float = DEFAULT_MAX_FILE_MB) -> str:
    return read_bytes(path, max_file_mb).decode()


def unpacked(path: Path, max_file_mb: float, clock: Clock) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, not a file")
        with path.open("rb") as file:
            unpack = next((opener for mark, opener in _PACKINGS if re.match(mark, file.peek(4))), None)
            size = path.stat().st_size
            _check_size(path, size, max_file_mb)
            if size and not unpack:
                return file.read()
            stream = unpack(file) if unpack else file
            pieces, size = [], 0
            while piece := stream.read(_PIECE):
                pieces.append(piece)
                size += len(piece)
                clock.check(READING_GRACE)
                _check_size(path, size, max_file_mb)
            return b"".join(pieces)
    except (EOFError, zlib.error, lzma.LZMAError) as error:
        raise InputError(f"{path}: the packed data is truncated or damaged ({error})") from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or f'the packed data is truncated or damaged ({error})'}") from None


def _check_size(path: Path, size: int, max_file_mb: float) -> None:
    if size > max_file_mb * 1e6:
        raise InputError(f"{path}: more than {max_file_mb:g} MB unpacked; raise max_file_mb (--max-file-mb) to read it")


def _as_utf8(path: Path, data: bytes) -> bytes:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data[:64])
    if encoding is None and data.isascii():
        return data
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(f"{path}: the file starts as {encoding} but is truncated or binary") from None
        text = data.decode("latin-1")  # a legacy code page touches only names and comments
    return text.replace("\ufeff", "").replace("\xa0", " ").encode()


def _unmarked_utf16(head: bytes) -> str | None:
    for encoding, low, high in (("utf-16-le", head[::2], head[1::2]), ("utf-16-be", head[1::2], head[::2])):
        if len(head) > 3 and all(low) and high.count(0) > len(high) // 2:
            return encoding
    return None
