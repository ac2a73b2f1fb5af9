"""Runs a suite, one process at a time, and skips what the results file already has."""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

import scipbenders
from scipbenders import InputError
from scipbenders.benchmarks import store
from scipbenders.benchmarks.generators import generate
from scipbenders.benchmarks.store import Record
from scipbenders.benchmarks.suite import Instance, Solver, Suite
from scipbenders.io.smps.locate import SMPS_SUFFIXES, locate
from scipbenders.io.text import read_bytes, suffix_of
from scipbenders.util.atomic import check_writable

_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_OVERRUN_SECONDS = 120  # past its limit and a half, a run is killed; peers do not count reading


def run_suite(suite: Suite, results: Path, show: Callable[[int, int, Record], None]) -> list[Record]:
    """Calls `show` with the number of runs done, their total and the new record."""
    check_writable(results)
    records = {record.key: record for record in (store.load(results) if results.exists() else [])}
    suites = [(instance, _Jobs(suite.for_one(instance), instance)) for instance in suite.instances]
    total, done = len(suite.seeds) * sum(len(jobs.solvers) for _, jobs in suites), 0
    environment = store.environment()
    for instance, jobs in suites:
        with tempfile.TemporaryDirectory() as scratch:
            files = _Files(instance, Path(scratch))
            for seed in suite.seeds:
                for solver in jobs.solvers:
                    job = jobs.job(solver, seed, records.get((instance.name, suite.settings[0].name, seed)))
                    known = records.get((instance.name, solver.name, seed))
                    if known and known.definition != job["definition"] and known.status != "error":
                        raise InputError(
                            f"{results}: {solver.name!r} on {instance.name!r} was run with another definition;"
                            " rename it, or use another results file"
                        )
                    done += 1
                    if known is None or _needs_another_run(known, job["time_limit"]):
                        outcome = _run_job(job | {"files": [str(path) for path in files.of(solver)]}, Path(scratch))
                        record = Record.from_fields(
                            outcome | job | {"gap_limit": job["gap"], "environment": environment}
                        )
                        records[record.key] = record
                        store.save(results, list(records.values()))
                        show(done, total, record)
    return list(records.values())


def _needs_another_run(known: Record, time_limit: float) -> bool:
    return known.status == "error" or (known.status == "time_limit" and known.time_limit < time_limit)


class _Jobs:
    def __init__(self, suite: Suite, instance: Instance) -> None:
        self._suite, self._instance, self.solvers = suite, instance, suite.solvers
        inputs = [
            *_model_files(instance),
            *(value for value in instance.parameters.values() if isinstance(value, Path)),
        ]
        plain = {key: value for key, value in instance.parameters.items() if not isinstance(value, Path)}
        self._identity = [
            instance.family,
            plain,
            [hashlib.sha256(read_bytes(path)).hexdigest() for path in inputs],
            suite.gap,
        ]

    def job(self, solver: Solver, seed: int, ours: Record | None) -> dict[str, Any]:
        suite, limit = self._suite, self._suite.time_limit
        if solver.is_peer and suite.peer_factor and ours and ours.finished and ours.seconds:
            limit = suite.peer_factor * ours.seconds
        definition = json.dumps([self._identity, solver.options], sort_keys=True)
        return {
            "instance": self._instance.name,
            "solver": solver.name,
            "options": solver.options,
            "seed": seed,
            "time_limit": limit,
            "gap": suite.gap,
            "folder": str(suite.folder),
            "definition": hashlib.sha256(definition.encode()).hexdigest()[:16],
        }


class _Files:
    """What each solver is given. Making these files is not timed."""

    def __init__(self, instance: Instance, scratch: Path) -> None:
        self._instance, self._scratch = instance, scratch

    def of(self, solver: Solver) -> list[Path]:
        files = _model_files(self._instance)
        if not files:
            return [self._plain_mps]
        if not solver.is_peer:
            return files
        if len(files) > 1 and solver.name.startswith("scip-benders"):
            return [self._smps_list]
        return (
            [self._plain_mps]
            if len(files) > 1 or (solver.name.startswith("highs") and suffix_of(files[0]) != ".mps")
            else files
        )

    @cached_property
    def _plain_mps(self) -> Path:
        instance, path = self._instance, self._scratch / "model.mps"
        scipbenders.write(generate(instance.family, instance.parameters) if instance.family else instance.files, path)
        return path

    @cached_property
    def _smps_list(self) -> Path:
        names = ["model.cor", "model.tim", "model.sto"]
        for name, source in zip(names, _model_files(self._instance), strict=True):
            (self._scratch / name).write_bytes(read_bytes(source))
        (self._scratch / "model.smps").write_text("\n".join([*names, ""]))
        return self._scratch / "model.smps"


def _model_files(instance: Instance) -> list[Path]:
    files = instance.files
    return locate(files) if len(files) > 1 or (files and suffix_of(files[0]) in SMPS_SUFFIXES) else files


def _run_job(job: dict[str, Any], scratch: Path) -> dict[str, Any]:
    job_path, outcome_path, log_path = scratch / "job.json", scratch / "outcome.json", scratch / "log.txt"
    job_path.write_text(json.dumps(job))
    outcome_path.unlink(missing_ok=True)
    command = [sys.executable, "-m", "scipbenders.benchmarks.job", str(job_path), str(outcome_path)]
    with (
        log_path.open("wb") as log,
        # In a session of its own the run does not see Ctrl-C, so a half-finished run is never recorded.
        subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=log, stderr=log, env=os.environ | _ONE_THREAD, start_new_session=True
        ) as process,
    ):
        try:
            process.wait(1.5 * job["time_limit"] + _OVERRUN_SECONDS)
        except subprocess.TimeoutExpired:
            return {"status": "time_limit", "error": "killed long after its time limit"}
        finally:
            process.kill()
    if outcome_path.exists():
        return dict(json.loads(outcome_path.read_text()))
    return {
        "status": "crashed",
        "error": f"exit status {process.returncode}: {log_path.read_text(errors='replace')[-300:].strip()}",
    }
