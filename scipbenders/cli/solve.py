"""Solve a model."""

import argparse
import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import scipbenders
from scipbenders import InputError, Interrupted, Result, SolveError
from scipbenders.base.options import LP_ENGINES, METHODS, Technique
from scipbenders.base.ranks import world
from scipbenders.base.signals import ignore, interrupts_going_to
from scipbenders.cli.common import add_model_arguments, check_outputs, input_files, keywords_for, print_json
from scipbenders.report.plots import check_plot_path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    add = parser.add_argument
    add("--method", choices=METHODS, help="default auto: Benders where it pays; direct is plain SCIP")
    add("--time-limit", type=float, metavar="S", help="in seconds, reading included")
    add("--node-limit", type=int, metavar="N", help="the most branch-and-bound nodes")
    add("--gap", type=float, metavar="G", help="the relative gap that counts as optimal (default 1e-6)")
    add("--big-m", type=float, metavar="M", help="the first price of slack; it never changes the answer")
    add("--solution", metavar="OUT.sol", help="write the best solution in SCIP's format")
    add(
        "--block-solutions",
        type=Path,
        metavar="FOLDER",
        help="for an Antares study, write a solution file for each block",
    )
    add("--duals", dest="duals_file", metavar="OUT.csv", help="write the duals and the reduced costs")
    add("--alternatives", type=int, metavar="K", help="find the K best plans that differ in integer columns")
    add("--plot", metavar="OUT.png", help="draw both bounds over time")
    add("--quiet", action="store_true", help="print only the summary")
    add("--start", metavar="FILE.sol", help="start from the master values in this solution")
    add("--check-cuts", metavar="FILE.sol", help="stop at the first cut that removes this solution")
    add("--samples", type=int, metavar="N", help="solve a sample of N scenarios, and estimate the true cost")
    add("--replications", type=int, metavar="R", help="bound the sampled plan's optimality gap by R more samples")
    add("--cvar", nargs=2, type=float, metavar=("ALPHA", "WEIGHT"), help="weigh in the mean of the worst 1 - ALPHA")
    add("--checkpoint", metavar="PATH", help="save the solve there now and then, and resume from it")
    add("--policy", metavar="PATH", help="the same for the policy of method nested, which it implies")
    add("--max-scenarios", type=int, metavar="N", help="the most that are listed (default 100000)")
    add("--seed", type=int, metavar="S", help="for SCIP and for sampling (default 0)")
    add("--workers", type=int, metavar="N", help="solve the blocks in N processes (default: the spare cores)")
    add("--mpi", action="store_true", help="solve the blocks on the ranks of mpiexec")
    add("--cut-rule", metavar="RULE", help="lifted (default), standard or pareto")
    add("--lp-engine", choices=LP_ENGINES, help="the LP solver (default auto: HiGHS for large blocks, else SCIP's)")
    add("--disable", nargs="+", action="extend", metavar="NAME", help=f"switch off any of: {', '.join(Technique)}")
    add("--scip-param", action="append", default=[], metavar="NAME=VALUE", help="a SCIP parameter; may be repeated")


def run(arguments: argparse.Namespace) -> None:
    if arguments.mpi and world().rank > 0:
        # Rank 0 alone reports. A rank that exited with an error would make mpiexec kill it before it is done.
        with suppress(Exception, KeyboardInterrupt):
            if world().bcast(None):
                scipbenders.solve(arguments.files, mpi=True)
        return
    options = None
    try:
        options = _checked_options(arguments)
    finally:
        if arguments.mpi:
            world().bcast(options is not None)  # whether there will be a solve for the other ranks to join
    try:
        with _showing_log(not (arguments.json or arguments.quiet)):
            result = scipbenders.solve(arguments.files, **options)
    except (Interrupted, SolveError) as stop:
        if stop.result is not None:
            _report(stop.result, arguments)
        raise
    _report(result, arguments)


def _checked_options(arguments: argparse.Namespace) -> dict[str, Any]:
    outputs = arguments.solution, arguments.duals_file, arguments.plot, arguments.checkpoint, arguments.policy
    check_outputs(outputs, input_files(arguments), arguments.block_solutions)
    if arguments.plot is not None:
        check_plot_path(arguments.plot)
    derived = {"scip_params": dict(map(_scip_param, arguments.scip_param)), "duals": arguments.duals_file is not None}
    return keywords_for(scipbenders.solve, arguments) | derived


def _scip_param(text: str) -> tuple[str, object]:
    name, equals, value = (part.strip() for part in text.partition("="))
    if not equals:
        raise InputError(f"--scip-param takes NAME=VALUE, not {text!r}")
    return name, {"true": True, "false": False}.get(value.lower(), value)


def _report(result: Result, arguments: argparse.Namespace) -> None:
    try:
        with interrupts_going_to(ignore):  # the command is about to end anyway
            if arguments.solution and result.x is not None:
                result.write_solution(arguments.solution)
            if arguments.duals_file and result.reduced_costs:
                result.write_duals(arguments.duals_file)
    finally:
        if arguments.json:
            print_json(result.to_dict())
        else:
            print(result.summary() if arguments.quiet else f"\n{result.summary()}")
    if arguments.plot:
        result.plot(arguments.plot)


@contextmanager
def _showing_log(show: bool) -> Iterator[None]:
    logger = logging.getLogger("scipbenders")
    handler = logging.StreamHandler(sys.stdout) if show and sys.stdout else logging.NullHandler()
    level = logger.level
    logging.raiseExceptions = False  # a closed pipe must not fill the terminal with tracebacks
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)
