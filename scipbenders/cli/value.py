"""Tell whether a stochastic model was worth it: VSS, EVPI and the figures behind them."""

import argparse

import scipbenders
from scipbenders.cli.common import add_arguments_of, keywords_for, print_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_arguments_of(scipbenders.value, parser)


def run(arguments: argparse.Namespace) -> None:
    worth = scipbenders.value(arguments.files, **keywords_for(scipbenders.value, arguments))
    if arguments.json:
        print_json(worth.to_dict())
    else:
        print(worth)
