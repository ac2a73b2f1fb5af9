"""Decomposition files: SCIP's `.dec` labels rows, CPLEX's `.ann` labels columns. Label -1 is the master."""

import re
import xml.etree.ElementTree as xml
from pathlib import Path

import numpy as np

from scipbenders.io.text import read_text
from scipbenders.model.names import Names
from scipbenders.util.arrays import Array
from scipbenders.util.clock import CHECK_EVERY, READING_GRACE, Clock
from scipbenders.util.errors import InputError
from scipbenders.util.words import Note, counted

MAX_BLOCK_NUMBER = 999_999_999
_ANNOTATION = "cpxBendersPartition"
_COLUMN_OBJECTS = "1"
_SETTINGS = ("PRESOLVED", "NBLOCKS", "CONSDEFAULTMASTER", "INCOMPLETE")
_BLOCK_SECTIONS = {
    "BLOCK": "rows",
    "BLOCKCONSS": "rows",
    "BLOCKCONS": "rows",
    "BLOCKVARS": "columns",
    "BLOCKVAR": "columns",
}
_MASTER_SECTIONS = dict.fromkeys(("MASTERCONSS", "MASTERCONS"), "rows") | dict.fromkeys(
    ("LINKINGVARS", "LINKINGVAR", "MASTERVARS", "MASTERVAR", "STATICVARS", "STATICVAR"), "columns"
)


def read_dec(
    path: Path, rows: Names, columns: Names, note: Note, max_file_mb: float, clock: Clock
) -> tuple[Array, Array]:
    """The label of each row, and the columns that GCG's keywords put in the master."""
    lines = enumerate(clock.watching(read_text(path, max_file_mb, clock).splitlines(), READING_GRACE, CHECK_EVERY), 1)
    words = ((f"{path}, line {number}", word) for number, line in lines for word in line.partition("\\")[0].split())
    labels, listed, in_master = np.full(len(rows), -1), np.zeros(len(rows), bool), np.zeros(len(columns), bool)
    settings, blocks, section, block = {"CONSDEFAULTMASTER": 1}, set(), "", -1
    for where, word in words:
        keyword = word.upper()
        if keyword in _SETTINGS or keyword in _BLOCK_SECTIONS:
            number = _whole_number(where, keyword, next(words, ("", ""))[1])
            if keyword == "PRESOLVED" and number:
                raise InputError(f"{where}: the decomposition is for the presolved model, not the original one")
            if keyword in _SETTINGS:
                settings[keyword] = number
            else:
                section, block = _BLOCK_SECTIONS[keyword], number
                blocks.add(block)
        elif keyword in _MASTER_SECTIONS:
            section, block = _MASTER_SECTIONS[keyword], -1
        elif not section:
            raise InputError(f"{where}: expected NBLOCKS, BLOCK or MASTERCONSS, found {word[:40]!r}")
        elif section == "columns":
            if word not in columns.positions:
                raise InputError(f"{where}: the model has no column {word!r}")
            in_master[columns.positions[word]] |= block < 0
        elif (row := rows.positions.get(word)) is None:
            raise InputError(f"{where}: the model has no linear row {word!r}")
        elif listed[row] and labels[row] != block:
            raise InputError(f"{where}: row {word!r} is in two blocks")
        else:
            labels[row], listed[row] = block, True
    if settings.get("NBLOCKS") != len(blocks):
        raise InputError(
            f"{path}: NBLOCKS is {settings.get('NBLOCKS', 'missing')}, and {len(blocks)} blocks are listed"
        )
    if not listed.all() and (settings.get("INCOMPLETE") or not settings["CONSDEFAULTMASTER"]):
        note(f"{path} leaves {counted(int((~listed).sum()), 'row')} open, which go to the master")
    return labels, in_master


def format_dec(labels: Array, rows: Names) -> str:
    count = int(labels.max(initial=-1)) + 1
    sections = [[f"BLOCK {block}"] for block in range(count)] + [["MASTERCONSS"]]
    for name, label in zip(rows, labels.tolist(), strict=True):
        sections[label].append(name)
    return "\n".join(["NBLOCKS", str(count), *(line for section in sections for line in section), ""])


def read_ann(path: Path, columns: Names, note: Note, max_file_mb: float, clock: Clock) -> Array:
    try:
        root = xml.fromstring(re.sub(r"^\s*<\?xml.*?\?>", "", read_text(path, max_file_mb, clock)))
    except xml.ParseError as error:
        raise InputError(f"{path}: not an XML annotation file: {error}") from None
    annotation = next((found for found in root.iter("CPLEXAnnotation") if found.get("name") == _ANNOTATION), None)
    if annotation is None:
        raise InputError(f"{path}: no annotation named {_ANNOTATION}")
    labels = np.full(len(columns), _label(path, "default", annotation.get("default", "0")))
    for entry in annotation.iterfind(f"object[@type='{_COLUMN_OBJECTS}']/anno"):
        name = entry.get("name", "")
        if name not in columns.positions:
            raise InputError(f"{path}: the model has no column {name!r}")
        labels[columns.positions[name]] = _label(path, f"the value of {name!r}", entry.get("value", ""))
    if (labels < 0).any():
        note(f"{path} gives no block to {counted(int((labels < 0).sum()), 'column')}, which go to the master")
    return np.maximum(labels, 0) - 1


def _label(path: Path, what: str, word: str) -> int:
    """CPLEX writes -1 for a column without one."""
    return -1 if word.strip() == "-1" else _whole_number(str(path), what, word)


def format_ann(labels: Array, columns: Names) -> str:
    root = xml.Element("CPLEXAnnotations")
    annotation = xml.SubElement(root, "CPLEXAnnotation", name=_ANNOTATION, type="long", default="0")
    objects = xml.SubElement(annotation, "object", type=_COLUMN_OBJECTS)
    for index, (name, label) in enumerate(zip(columns, labels.tolist(), strict=True)):
        xml.SubElement(objects, "anno", name=name, index=str(index), value=str(label + 1))
    xml.indent(root)
    return xml.tostring(root, encoding="utf-8", xml_declaration=True).decode() + "\n"


def _whole_number(where: str, what: str, word: str) -> int:
    if not re.fullmatch(r"[0-9]{1,18}", word.strip()) or int(word) > MAX_BLOCK_NUMBER:
        raise InputError(f"{where}: {what} needs a whole number from 0 to {MAX_BLOCK_NUMBER:,}, not {word[:40]!r}")
    return int(word)
