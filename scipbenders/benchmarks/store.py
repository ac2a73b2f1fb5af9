"""The results file: one JSON document, rewritten whole after every run."""

import json
import os
import platform
from dataclasses import asdict, dataclass, field, fields
from importlib import metadata
from pathlib import Path
from typing import Any

import pyscipopt

from scipbenders import InputError
from scipbenders.io.text import read_text
from scipbenders.util.atomic import write_text
from scipbenders.util.events import relative_gap

FORMAT = "scipbenders-results"
VERSION = 1
FINISHED = ("optimal", "infeasible", "unbounded")


@dataclass(frozen=True)
class Record:
    instance: str
    solver: str
    seed: int
    status: str
    time_limit: float
    definition: str = ""  # a hash of the instance and the settings, so that a changed suite is noticed
    options: dict[str, Any] | None = None  # None for a peer
    method: str | None = None
    sense: str | None = None
    objective: float | None = None
    bound: float | None = None
    gap_limit: float = 1e-6
    read_seconds: float | None = None
    seconds: float | None = None
    cpu_seconds: float | None = None  # of all processes, reading included
    peak_mb: float | None = None
    nodes: int | None = None
    optimality_cuts: int | None = None
    feasibility_cuts: int | None = None
    root_bound: float | None = None
    error: str | None = None
    environment: dict[str, Any] = field(default_factory=dict)

    @property
    def key(self) -> tuple[str, str, int]:
        return self.instance, self.solver, self.seed

    @property
    def finished(self) -> bool:
        return self.status in FINISHED

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)

    @property
    def cuts(self) -> int | None:
        return None if self.optimality_cuts is None else self.optimality_cuts + (self.feasibility_cuts or 0)

    @classmethod
    def from_fields(cls, values: dict[str, Any]) -> "Record":
        return cls(**{known.name: values[known.name] for known in fields(cls) if known.name in values})


def load(path: Path) -> list[Record]:
    text = read_text(path)
    try:
        document = json.loads(text)
        if document["format"] != FORMAT:
            raise ValueError(f"its format is {document['format']!r}")
        if document["version"] <= VERSION:
            return [Record.from_fields(run) for run in document["runs"]]
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(f"{path}: not a scipbenders results file ({error})") from None
    raise InputError(f"{path}: version {document['version']} of the results format needs a newer scipbenders")


def save(path: Path, records: list[Record]) -> None:
    runs = ",\n".join(json.dumps(asdict(record), allow_nan=False) for record in records)
    write_text(path, f'{{"format": "{FORMAT}", "version": {VERSION}, "runs": [\n{runs}\n]}}\n')


def _version_of(package: str) -> str | None:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:  # as when it runs from a checkout
        return None


def environment() -> dict[str, Any]:
    scip = pyscipopt.Model()
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    models = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return {
        **{name: _version_of(name) for name in ("scipbenders", "pyscipopt", "highspy", "numpy", "scipy")},
        "scip": f"{scip.getMajorVersion()}.{scip.getMinorVersion()}.{scip.getTechVersion()}",
        "python": platform.python_version(),
        "system": f"{platform.system()} {platform.machine()}",
        "processor": models[0] if models else platform.processor(),
        "cores": os.cpu_count(),
        "memory_gb": round(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30)
        if hasattr(os, "sysconf")
        else None,
    }
