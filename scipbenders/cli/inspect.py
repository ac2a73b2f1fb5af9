"""Show a model's decomposition, and whether Benders is likely to pay."""

import argparse

import scipbenders
from scipbenders.cli.common import add_arguments_of, check_outputs, input_files, keywords_for, print_json
from scipbenders.report.plots import check_plot_path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_arguments_of(scipbenders.inspect, parser)
    parser.add_argument("--plot", metavar="OUT.png", help="Draws the matrix in block form.")
    parser.add_argument(
        "--write", action="append", default=[], metavar="OUT", help="Writes a .dec or .ann file. It may be repeated."
    )


def run(arguments: argparse.Namespace) -> None:
    check_outputs([arguments.plot, *arguments.write], input_files(arguments))
    if arguments.plot is not None:
        check_plot_path(arguments.plot)
    structure = scipbenders.inspect(arguments.files, **keywords_for(scipbenders.inspect, arguments))
    for path in arguments.write:
        structure.write(path)
    if arguments.plot:
        structure.plot(arguments.plot)
    if arguments.json:
        print_json(structure.to_dict())
    else:
        print(structure)
