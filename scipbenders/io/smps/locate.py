"""Finds the three files of an SMPS model."""

from collections.abc import Sequence
from pathlib import Path

from scipbenders.io.text import DEFAULT_MAX_FILE_MB, read_text, suffix_of, unpacked_name
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError

_ROLES = {"core": (".cor", ".core", ".mps", ".lp"), "time": (".tim", ".time"), "stoch": (".sto", ".stoch", ".stoc")}
_ANY_MODEL = {".mps", ".lp"}
SMPS_SUFFIXES = {".smps", *(suffix for suffixes in _ROLES.values() for suffix in suffixes)} - _ANY_MODEL


def locate(paths: Sequence[Path], max_file_mb: float = DEFAULT_MAX_FILE_MB, clock: Clock | None = None) -> list[Path]:
    """From all three in any order, from a list file, or from some with the others beside them."""
    if len(paths) == 1 and suffix_of(paths[0]) == ".smps":
        lines = [line.strip() for line in read_text(paths[0], max_file_mb, clock).splitlines()]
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
    time = given.get("time") or _sibling(paths[-1], "time")
    is_shared = _stem(time) != _stem(paths[-1]) and any(_stem(core) == _stem(time) for core in _beside(time, "core"))
    has_own = any(_stem(core) == _stem(paths[-1]) for core in _beside(paths[-1], "core") if _is_proper(core))
    core = given.get("core") or _sibling(time if is_shared and not has_own else paths[-1], "core")
    return [core, time, given.get("stoch") or _sibling(paths[-1], "stoch")]


def smps_files(paths: Sequence[Path], max_file_mb: float, clock: Clock) -> list[Path]:
    """Lists the three files, and the other cores that may be tried."""
    core, time, stoch = locate(paths, max_file_mb, clock)
    return [core, time, stoch, *other_cores(paths, core, time)]


def other_cores(paths: Sequence[Path], core: Path, time: Path) -> list[Path]:
    """Those to try if the core was a guess."""
    if core in paths or suffix_of(paths[0]) == ".smps" or _is_proper(core):
        return []
    return [other for other in _beside(time, "core") if other != core and _stem(paths[-1]).startswith(_stem(other))]


def _beside(path: Path, role: str) -> list[Path]:
    return sorted(other for other in path.parent.iterdir() if suffix_of(other) in _ROLES[role])


def _is_proper(path: Path) -> bool:
    """Whether its extension says that it is part of an SMPS model."""
    return suffix_of(path) not in _ANY_MODEL


def _sibling(path: Path, role: str) -> Path:
    """The file of the same name, or else the one whose name it extends, as `cargo-16.sto` does `cargo.cor`."""
    candidates = _beside(path, role)
    proper = [other for other in candidates if _is_proper(other)]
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
    return unpacked_name(path).stem
