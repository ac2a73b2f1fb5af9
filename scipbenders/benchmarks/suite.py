"""A benchmark suite: instances times settings times seeds, from a TOML file or a list of files."""

import inspect
import itertools
import pkgutil
import sys
import tomllib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import scipbenders
from scipbenders import InputError
from scipbenders.benchmarks.generators import check_parameters, parameters_of
from scipbenders.benchmarks.peers import PEERS
from scipbenders.io.text import read_text
from scipbenders.util.options import Technique, check_choice, check_number

_KEYS = ("time_limit", "gap", "seeds", "peers", "peer_factor", "instance", "setting")
_OWN_LIMITS = ("time_limit", "gap", "peers", "peer_factor")
_NOT_SETTINGS = {"source", "time_limit", "gap", "seed", "mpi", "callback", "subproblem"}
_PLUG_INS = ("cut_rule", "feasibility_rule", "stabilisation", "stopping", "separator", "heuristic")
_OF_MODEL = {"master", "decomposition", "start", "check_cuts", "checkpoint", "cvar", "samples", "replications"}
_SETTING_KEYS = sorted(inspect.signature(scipbenders.solve).parameters.keys() - _NOT_SETTINGS)


@dataclass(frozen=True)
class Instance:
    """Either files, or a family of `generate` with its parameters."""

    name: str
    files: list[Path] = field(default_factory=list)
    family: str | None = None
    parameters: dict[str, Any] = field(default_factory=dict)
    limits: dict[str, Any] = field(default_factory=dict)  # keys of the suite that differ for this instance
    options: dict[str, Any] = field(default_factory=dict)

    def laid_over(self, options: dict[str, Any]) -> dict[str, Any]:
        """The instance's options win over a setting's, but what either disables stays off."""
        merged = options | self.options
        if "disable" in options and "disable" in self.options:
            theirs = options["disable"]  # anything but a list is left for `solve` to refuse
            merged["disable"] = [*theirs, *self.options["disable"]] if isinstance(theirs, list) else theirs
        return merged


@dataclass(frozen=True)
class Solver:
    """A peer, or scipbenders with keyword arguments of `solve`."""

    name: str
    options: dict[str, Any] | None = None

    @property
    def is_peer(self) -> bool:
        return self.options is None


@dataclass(frozen=True)
class Suite:
    instances: list[Instance]
    settings: list[Solver] = field(default_factory=lambda: [Solver("default", {})])
    peers: list[str] = field(default_factory=lambda: ["scip"])
    seeds: list[int] = field(default_factory=lambda: [0])
    time_limit: float = 60.0
    gap: float = 1e-6
    peer_factor: float | None = None  # a peer's limit is this multiple of the first setting's time
    folder: Path = Path()  # where a setting's own plug-ins are looked for

    def __post_init__(self) -> None:
        check_number("time_limit", self.time_limit, least=0, most=1e9)
        check_number("gap", self.gap, least=0, most=1)
        if self.peer_factor is not None:
            check_number("peer_factor", self.peer_factor, least=1, most=1e9)
        if not (self.instances and self.seeds and isinstance(self.seeds, list) and isinstance(self.peers, list)):
            raise InputError("a suite needs at least one instance; seeds and peers are lists, and seeds is not empty")
        for seed in self.seeds:
            check_number("each seed", seed, least=0, most=2**31 - 1, whole=True)
        for peer in self.peers:
            check_choice("each peer", peer, PEERS)
        for names in ([i.name for i in self.instances], [s.name for s in self.solvers], self.seeds):
            if (common := Counter(names).most_common(1)[0])[1] > 1:
                raise InputError(f"{common[0]!r} appears more than once")

    @property
    def solvers(self) -> list[Solver]:
        return [*self.settings, *map(Solver, self.peers)]

    def for_one(self, instance: Instance) -> "Suite":
        settings = [Solver(setting.name, instance.laid_over(setting.options or {})) for setting in self.settings]
        return replace(self, instances=[instance], settings=settings, **instance.limits)

    def overridden(self, changes: dict[str, Any]) -> "Suite":
        """The changes also win over an instance's own limits."""
        instances = [
            replace(instance, limits={key: value for key, value in instance.limits.items() if key not in changes})
            for instance in self.instances
        ]
        return replace(self, instances=instances, **changes)


def suite_of_files(paths: Sequence[Path]) -> Suite:
    distinct = len({path.name for path in paths}) == len(paths)
    return Suite([Instance(path.name if distinct else str(path), [path]) for path in paths])


def read_suite(path: Path) -> Suite:
    text = read_text(path)
    try:
        table = tomllib.loads(text)
        for key in table:
            check_choice("each key", key, _KEYS)
        instances = [made for entry in _tables(table, "instance") for made in _instances(entry, path.parent)]
        settings = [made for entry in _tables(table, "setting") or [{}] for made in _settings(entry)]
        suite = Suite(instances, settings, folder=path.parent, **table)
        for instance in instances:
            for setting in suite.for_one(instance).settings:  # which checks its limits
                _check_setting(setting, path.parent)
        return suite
    except (tomllib.TOMLDecodeError, RecursionError, InputError) as error:
        raise InputError(f"{path}: {error}") from None


def with_plug_ins(options: dict[str, Any], folder: str) -> dict[str, Any]:
    """With each `module:name` imported, from beside the suite if it is there. A class is called once."""
    loaded, folder = {}, str(Path(folder).resolve())  # Python would remember what a relative one once meant
    for key in _PLUG_INS:
        if ":" in (text := str(options.get(key))):
            sys.path[:0] = [folder] * (folder not in sys.path)
            try:
                plug_in = pkgutil.resolve_name(text)
            except Exception as error:
                raise InputError(f"{key}: {text!r} cannot be imported: {error}") from None
            loaded[key] = plug_in() if isinstance(plug_in, type) else plug_in
    return options | loaded


def _check_setting(setting: Solver, folder: Path) -> None:
    """By a solve of an empty model, without the arguments that depend on the model."""
    try:
        options = with_plug_ins(setting.options or {}, str(folder))
        scipbenders.solve(scipbenders.Problem([]), **{key: options[key] for key in options.keys() - _OF_MODEL})
    except InputError as error:
        raise InputError(f"setting {setting.name!r}: {error}") from None


def _tables(table: dict[str, Any], key: str) -> list[dict[str, Any]]:
    entries = table.pop(key, [])
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise InputError(f"write each {key} as a table [[{key}]]")
    return entries


def _instances(entry: dict[str, Any], folder: Path) -> Iterator[Instance]:
    """Each model of the entry, followed by a run without each technique that `without` names."""
    limits = {key: entry.pop(key) for key in _OWN_LIMITS if key in entry}
    options, without = entry.pop("options", {}), entry.pop("without", [])
    if (
        not isinstance(options, dict)
        or not isinstance(without, list)
        or not isinstance(options.get("disable", []), list)
    ):
        raise InputError("in an instance, options is a table, and its disable and without are lists")
    for key in options:
        check_choice("each key of an instance's options", key, _SETTING_KEYS)
    for model in _models(entry, folder):
        yield replace(model, limits=limits, options=options)
        for technique in without:
            check_choice("each name in without", technique, list(Technique))
            fewer = options | {"disable": [*options.get("disable", []), technique]}
            yield replace(model, name=f"{model.name} without {technique}", limits=limits | {"peers": []}, options=fewer)


def _models(entry: dict[str, Any], folder: Path) -> Iterator[Instance]:
    if "family" not in entry:
        files = entry.get("file")
        files = files if isinstance(files, list) else [files]
        if not files or not all(isinstance(file, str) for file in files) or entry.keys() - {"name", "file"}:
            raise InputError("an instance has a family with its parameters, or else only a file and perhaps a name")
        yield Instance(str(entry.get("name", Path(files[-1]).name)), [folder / file for file in files])
        return
    family = entry.pop("family")
    for name, parameters in _grid(entry, family):
        check_parameters(family, parameters)
        paths = {key: folder / str(value) for key, value in parameters.items() if parameters_of(family)[key][0] is Path}
        yield Instance(name, [], family, parameters | paths)


def _settings(entry: dict[str, Any]) -> Iterator[Solver]:
    for name, options in _grid(entry, "default"):
        for key in options:
            check_choice("each key of a setting", key, _SETTING_KEYS)
        yield Solver(name, options)


def _grid(entry: dict[str, Any], default_name: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """One combination for each choice of a value from every list in the entry's `grid` table."""
    name, grid = str(entry.pop("name", default_name)), entry.pop("grid", {})
    if not isinstance(grid, dict) or not all(isinstance(values, list) and values for values in grid.values()):
        raise InputError(f"the grid of {name!r} must give a list of values for each key")
    for values in itertools.product(*grid.values()):
        choice = dict(zip(grid, values, strict=True))
        yield " ".join([name, *(f"{key}={value}" for key, value in choice.items())]), entry | choice
