"""Finds the sections of an LP file."""

import re
from pathlib import Path
from typing import NamedTuple

from scipbenders.util.errors import InputError

_OPENING = re.compile(r"\s*(min|max)(?:imi[sz]e|imum)?(?![^\s:])[^\S\n]*:?", re.IGNORECASE)
_HEADERS = {  # a blank stands for any that does not end the line
    "rows": r"subject +to *:?|such +that|s\.t\.|st\.?|lazy +constraints(?: +-?\d *$)?",
    "cuts": r"user +cuts",
    "unsupported": r"(?:general +constraints?|gencons|pwl|pwlobj|scenario +\S+) *$",
    "bounds": r"bounds?",
    "integers": r"gen|generals?|integers?",
    "binaries": r"bin|binary|binaries",
    "semi": r"semi(?:-| )+continuous|semis?|s\.c\.",
    "sets": r"sos[12]?",
    "end": r"end",
}
_ANY_HEADER = "|".join(f"(?P<{kind}>{words})" for kind, words in _HEADERS.items())
_HEADER = re.compile(
    rf"\n *(?=[beglipsu])(?:{_ANY_HEADER})(?!\S)(?! *(?:[:<>=]|free\b))".replace(" ", r"[^\S\n]"),
    re.IGNORECASE | re.MULTILINE,
)
_COMPARISON = re.compile(r"[<>=] *[-+]?\.?\d")
_WORDS_IN_A_ROW = re.compile(r"[^\W\d]\w* +[^\W\d]")  # as in a remark, and never in a row or a bound
_GOES_ON_WITH_SUM = re.compile(r"[^\S\n]*[+-]")


class Section(NamedTuple):
    kind: str
    first_line: int
    text: str


def starts_like_lp(data: bytes) -> bool:
    return bool(_OPENING.match(_without_comments(data[: 1 << 16].decode(errors="ignore"))))


def sections_of(path: Path, text: str, notes: list[str]) -> tuple[str, list[Section]]:
    """The sense of the objective, and the sections."""
    last_line, text = text.rstrip().count("\n") + 1, _without_comments(text)
    if first := re.search(r"\S.*", text):
        line = text.count("\n", 0, first.start()) + 1
        if not (opening := _OPENING.match(text)):
            raise InputError(f"{path}, line {line}: an LP file starts with Minimize or Maximize")
        if "multi-objectives" in first[0].lower():
            raise InputError(f"{path}, line {line}: several objectives are not supported")
        sections, kind, start = list[Section](), "objective", opening.end()
        for header in _HEADER.finditer(text, start):
            if _is_column(header, kind, sections, start):
                continue
            sections.append(Section(kind, line, text[start : header.start()]))
            kind, line, start = header.lastgroup or "", line + sections[-1].text.count("\n") + 1, header.end()
            if kind == "unsupported":
                raise InputError(f"{path}, line {line}: the section {header[kind].strip()} is not supported")
            if kind == "cuts":
                notes.append("the user cuts are read as ordinary rows")
            if kind == "end":
                _check_after_end(f"{path}, line {line}", text[start:], notes)
                return f"{opening[1].lower()}imize", sections
    raise InputError(f"{path}, line {last_line}: no End line: the file is truncated")


def _check_after_end(where: str, rest: str, notes: list[str]) -> None:
    """A remark or a second End may follow, but no section, row or bound."""
    for line in rest.split("\n"):
        header = _HEADER.match("\n" + line)
        statement = line[header.end() - 1 :] if header else line
        is_section = header and header.lastgroup != "end" and len(statement.split()) <= 1
        if is_section or (_COMPARISON.search(statement) and not _WORDS_IN_A_ROW.search(statement)):
            raise InputError(f"{where}: the model goes on after End, and that part would be left out")
    if rest.strip():
        notes.append("the text after End is not read")


def _without_comments(text: str) -> str:
    return re.sub(r"\\.*", "", text)


def _is_column(header: re.Match[str], kind: str, earlier: list[Section], start: int) -> bool:
    """A column may be called `gen` or `bin`. Writers indent it, or go on with a sum."""
    word, text = header[0].strip(), header.string
    if len(word.split()) > 1 or "." in word or header.lastgroup == "rows":
        return False
    if kind in ("objective", "rows") and _GOES_ON_WITH_SUM.match(text, header.end()) and header.lastgroup != "bounds":
        return True
    if not header[0][1].isspace():
        return False
    as_name = re.compile(rf"(?<![^\s+\-*:<>=\[])[\d.]*{re.escape(word)}(?![^\s+\-*^<>=:\]])")
    return any(as_name.search(section.text) for section in earlier) or bool(as_name.search(text, start, header.start()))
