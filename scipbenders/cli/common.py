"""Arguments and checks that several commands share."""

import argparse
import inspect
import json
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from scipbenders import InputError
from scipbenders.base.atomic import check_writable


def add_file_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "files",
        nargs="+",
        metavar="FILE",
        help=".mps, .qps, .cip, .lp, .nl, .sof.json, SMPS files, or an Antares study; also .gz, .bz2 or .xz",
    )
    add("--max-file-mb", type=float, metavar="MB", help="refuse files that unpack to more (default 2048)")
    add("--json", action="store_true", help="print one JSON object and nothing else")


def add_model_arguments(parser: argparse.ArgumentParser) -> None:
    add_file_arguments(parser)
    add = parser.add_argument
    add(
        "--master",
        nargs="+",
        action="extend",
        metavar="PATTERN",
        help="master columns by name or glob pattern, or auto",
    )
    add("--decomposition", metavar="FILE", help="a .dec or .ann file")


def keywords_for(function: Callable[..., Any], arguments: argparse.Namespace) -> dict[str, Any]:
    """The flags that were given and are keyword arguments of the function."""
    known = inspect.signature(function).parameters
    return {name: value for name, value in vars(arguments).items() if name in known and value is not None}


def check_outputs(outputs: Iterable[str | None], inputs: Iterable[str | Path | None]) -> None:
    """Before the work starts, not after."""
    sources = {Path(name).resolve() for name in inputs if name}
    for output in (name for name in outputs if name is not None):
        if Path(output).resolve() in sources:
            raise InputError(f"{output}: writing it would overwrite an input file")
        check_writable(output)


def print_json(fields: dict[str, Any]) -> None:
    print(json.dumps(fields, allow_nan=False))
