"""Finds the three files of an SMPS model."""

from collections.abc import Sequence
from pathlib import Path

from scipbenders.base.errors import InputError
from scipbenders.files.text import read_text, suffix_of

_ROLES = {"core": (".cor", ".core", ".mps"), "time": (".tim", ".time"), "stoch": (".sto", ".stoch", ".stoc")}
SMPS_SUFFIXES = {".smps", *(suffix for suffixes in _ROLES.values() for suffix in suffixes)} - {".mps"}


def locate(paths: Sequence[Path]) -> list[Path]:
    """From all three in any order, from a list file, or from some with the others beside them."""
    if len(paths) == 1 and suffix_of(paths[0]) == ".smps":
        lines = [line.strip() for line in read_text(paths[0]).splitlines()]
        listed = [paths[0].parent / line for line in lines if line and not line.startswith("*")]
        if len(listed) != 3:
            raise InputError(f"{paths[0]}: expected the names of three files, found {len(listed)} lines")
        paths = listed
    given: dict[str, Path] = {}
    for path in paths:
        role = next((role for role, suffixes in _ROLES.items() if suffix_of(path) in suffixes), None)
        if role is None or role in given:
            raise InputError(f"{path}: several files must be one .cor, one .tim and one .sto")
        if not path.exists():
            raise InputError(f"{path}: No such file or directory")
        given[role] = path
    return [given.get(role) or _sibling(paths[-1], role) for role in _ROLES]


def _sibling(path: Path, role: str) -> Path:
    """The file of the same name, or else the one whose name it extends, as `cargo-16.sto` does `cargo.cor`."""
    candidates = sorted(other for other in path.parent.iterdir() if suffix_of(other) in _ROLES[role])
    proper = [other for other in candidates if suffix_of(other) != ".mps"]
    matches = (
        [other for other in proper if _stem(other) == _stem(path)]
        or [other for other in candidates if _stem(other) == _stem(path)]
        or [other for other in proper if _stem(path).startswith(_stem(other)) and role != "stoch"]
    )
    if len({_stem(match) for match in matches}) != 1:
        found = f" (there are {', '.join(other.name for other in proper[:4])})" if proper else ""
        raise InputError(f"{path}: no {role} file of the same name beside it{found}; name all three files")
    return matches[0]


def _stem(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).stem
