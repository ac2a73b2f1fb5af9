"""Write a seeded random model, or convert public benchmark data."""

import argparse
from pathlib import Path

import scipbenders
from scipbenders.benchmarks.generators import FAMILIES, generate, parameters_of
from scipbenders.cli.common import check_outputs


def add_arguments(parser: argparse.ArgumentParser) -> None:
    families = parser.add_subparsers(dest="family", required=True, metavar="FAMILY")
    for family, function in FAMILIES.items():
        add = families.add_parser(family, help=function.__doc__, description=function.__doc__).add_argument
        for name, (kind, default) in parameters_of(family).items():
            if default is ...:
                add(name, type=kind)
            elif kind is bool:
                add(f"--{name}", action="store_true")
            else:
                add(f"--{name}", type=kind, default=default, help=None if default is None else f"default {default}")
        add("output", metavar="OUT", help="an .mps or .cip file")


def run(arguments: argparse.Namespace) -> None:
    parameters = {name: getattr(arguments, name) for name in parameters_of(arguments.family)}
    check_outputs([arguments.output], [value for value in parameters.values() if isinstance(value, Path)])
    scipbenders.write(generate(arguments.family, parameters), arguments.output)
    print(f"{arguments.output}: {scipbenders.read(arguments.output)}")
