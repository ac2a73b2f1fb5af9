"""Solve a model."""

import argparse
import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import scipbenders
from scipbenders import InputError, Interrupted, Result, SolveError
from scipbenders.cli.common import add_arguments_of, check_outputs, input_files, keywords_for, print_json
from scipbenders.report.plots import check_plot_path
from scipbenders.util.options import Technique
from scipbenders.util.ranks import world
from scipbenders.util.signals import ignore, interrupts_going_to


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_arguments_of(scipbenders.solve, parser)
    add = parser.add_argument
    add("--scip-param", action="append", default=[], metavar="NAME=VALUE", help="A SCIP parameter. It may be repeated.")
    add("--solution", metavar="OUT.sol", help="Writes the best solution in SCIP's format.")
    add("--duals", dest="duals_file", metavar="OUT.csv", help="Writes the duals and the reduced costs.")
    add("--plot", metavar="OUT.png", help="Draws both bounds over time.")
    add("--quiet", action="store_true", help="Prints only the summary.")
    parser.epilog = f"The techniques are {', '.join(Technique)}."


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
