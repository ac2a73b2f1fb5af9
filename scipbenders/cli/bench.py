"""Run a benchmark against peers, resume one, or report on stored results."""

import argparse
import sys
from pathlib import Path

from scipbenders import InputError
from scipbenders.benchmarks import reporting, store
from scipbenders.benchmarks.comparison import Comparison
from scipbenders.benchmarks.peers import PEERS
from scipbenders.benchmarks.runner import run_suite
from scipbenders.benchmarks.store import Record
from scipbenders.benchmarks.suite import Suite, read_suite, suite_of_files
from scipbenders.io.outputs import refuse_overwriting

_OVERRIDES = ("time_limit", "gap", "seeds", "peers", "peer_factor")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="*", type=Path, metavar="FILE", help="suites (.toml) or model files; with none, only report")
    add(
        "--results",
        type=Path,
        default=Path("results.json"),
        metavar="FILE",
        help="default results.json; runs in it are not repeated",
    )
    add("--report", type=Path, metavar="FOLDER", help="write Markdown, LaTeX and CSV tables and a performance profile")
    add("--peers", nargs="*", metavar="PEER", help=f"any of {', '.join(PEERS)} (default scip)")
    add("--seeds", nargs="+", type=int, metavar="S", help="run everything once for each (default 0)")
    add("--time-limit", type=float, metavar="S", help="for each run (default 60)")
    add("--peer-factor", type=float, metavar="R", help="limit each peer to R times the first setting's seconds")
    add("--gap", type=float, metavar="G", help="for all solvers (default 1e-6)")


def run(arguments: argparse.Namespace) -> None:
    report = [arguments.report / name for name in reporting.REPORT_FILES] if arguments.report else []
    refuse_overwriting([arguments.results, *report], arguments.files)
    records = [] if arguments.files else store.load(arguments.results)
    for suite in _suites(arguments):
        records = run_suite(suite, arguments.results, _show)
    if not records:
        raise InputError(f"{arguments.results}: there are no runs in it")
    comparison = Comparison(records)
    print(reporting.as_text(comparison))
    if arguments.report:
        written = reporting.write_report(comparison, arguments.report)
        print(f"\n{arguments.report}: {', '.join(written)}")
        if "profile.png" not in written:
            print("the performance profile needs the 'plot' extra")


def _suites(arguments: argparse.Namespace) -> list[Suite]:
    are_suites = {path.suffix.lower() == ".toml" for path in arguments.files}
    if len(are_suites) > 1:
        raise InputError("give suites or model files, not both")
    suites = [suite_of_files(arguments.files)] if False in are_suites else map(read_suite, arguments.files)
    changes = {name: value for name in _OVERRIDES if (value := getattr(arguments, name)) is not None}
    return [suite.overridden(changes) for suite in suites]


def _show(done: int, total: int, record: Record) -> None:
    outcome = f"{record.status}: {record.error}" if record.error else f"{record.status} in {record.seconds:.2f} s"
    print(f"[{done}/{total}] {record.instance}, {record.solver}, seed {record.seed}: {outcome}", file=sys.stderr)
