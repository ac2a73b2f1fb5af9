"""Tell whether a stochastic model was worth it: VSS, EVPI and the figures behind them."""

import argparse

import scipbenders
from scipbenders.cli.common import keywords_for, print_json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="FILE", help="the SMPS files of a two-stage program")
    add("--json", action="store_true", help="print one JSON object and nothing else")
    add("--time-limit", type=float, metavar="S", help="in seconds, for all solves together")
    add("--gap", type=float, metavar="G", help="the relative gap of each solve (default 1e-9)")
    add("--samples", type=int, metavar="N", help="take a sample of N scenarios")
    add("--seed", type=int, metavar="S", help="for SCIP and for sampling (default 0)")
    add("--workers", type=int, metavar="N", help="solve the blocks in N processes")
    add("--max-scenarios", type=int, metavar="N", help="refuse models with more (default 100000)")
    add("--max-file-mb", type=float, metavar="MB", help="refuse files that unpack to more (default 2048)")


def run(arguments: argparse.Namespace) -> None:
    worth = scipbenders.value(arguments.files, **keywords_for(scipbenders.value, arguments))
    if arguments.json:
        print_json(worth.to_dict())
    else:
        print(worth)
