"""Arguments and checks that several commands share."""

import argparse
import inspect
import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import fields
from pathlib import Path
from typing import Any

from scipbenders.driver.arguments import Arguments
from scipbenders.io.outputs import paths_among, refuse_overwriting
from scipbenders.io.reading import files_of
from scipbenders.io.text import DEFAULT_MAX_FILE_MB
from scipbenders.util.atomic import check_writable
from scipbenders.util.clock import Clock


def add_arguments_of(function: Callable[..., Any], parser: argparse.ArgumentParser) -> None:
    """Adds the model's files, `--json`, and a flag for each option of the function that is declared with one."""
    kinds = ".mps, .qps, .cip, .lp, .nl, .sof.json, SMPS files, or an Antares study; also .gz, .bz2 or .xz"
    parser.add_argument("files", nargs="+", metavar="FILE", help=kinds)
    parser.add_argument("--json", action="store_true", help="Prints one JSON object and nothing else.")
    declared = {option.name: option.metadata for option in fields(Arguments)}
    for name, parameter in inspect.signature(function).parameters.items():
        if declared[name]["flag"]:
            text = declared[name]["description"].replace("`", "")
            if parameter.default not in (None, ()) and parameter.default is not False:
                text += f" The default is {parameter.default}."
            parser.add_argument("--" + name.replace("_", "-"), help=text, **declared[name]["flag"])


def keywords_for(function: Callable[..., Any], arguments: argparse.Namespace) -> dict[str, Any]:
    """The flags that were given and are keyword arguments of the function."""
    known = inspect.signature(function).parameters
    return {name: value for name, value in vars(arguments).items() if name in known and value is not None}


def input_files(arguments: argparse.Namespace) -> Iterator[Path]:
    """Yields the files of the model, and those that other flags name as input."""
    max_file_mb = DEFAULT_MAX_FILE_MB if arguments.max_file_mb is None else arguments.max_file_mb
    yield from files_of(arguments.files, max_file_mb, Clock())
    yield from paths_among(getattr(arguments, flag, None) for flag in ("decomposition", "start", "check_cuts"))


def check_outputs(outputs: Iterable[object], inputs: Iterable[Path], block_solutions: Path | None = None) -> None:
    """Refuses, before the work starts, an output that cannot or must not be written. None stands for no output."""
    paths = paths_among(outputs)
    refuse_overwriting(paths, inputs, block_solutions)
    for path in paths:
        check_writable(path)


def print_json(fields: dict[str, Any]) -> None:
    print(json.dumps(fields, allow_nan=False))
