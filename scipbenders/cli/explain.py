"""Find a smallest set of rows and bounds that makes a model infeasible."""

import argparse

import scipbenders
from scipbenders import Explanation, Interrupted
from scipbenders.cli.common import add_arguments_of, check_outputs, input_files, keywords_for, print_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_arguments_of(scipbenders.explain, parser)
    parser.add_argument("--write", metavar="OUT.mps", help="Writes the set as a model, .mps or .cip.")


def run(arguments: argparse.Namespace) -> None:
    check_outputs([arguments.write], input_files(arguments))
    try:
        explanation = scipbenders.explain(arguments.files, **keywords_for(scipbenders.explain, arguments))
    except Interrupted as stop:
        _report(stop.result, arguments)
        raise
    _report(explanation, arguments)


def _report(explanation: Explanation, arguments: argparse.Namespace) -> None:
    if arguments.json:
        print_json(explanation.to_dict())
    else:
        print(explanation)
    if arguments.write and explanation.problem:
        explanation.write(arguments.write)
