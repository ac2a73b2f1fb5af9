"""The `scipbenders` command. Each subcommand has a module with `add_arguments` and `run`."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import scipbenders
from scipbenders.cli import bench, explain, generate, inspect, solve, value
from scipbenders.interfaces import ampl
from scipbenders.util.errors import Terminated
from scipbenders.util.signals import interruptible_by_sigterm
from scipbenders.util.streams import fill_standard_streams, flush_output, native_output_dropped

_COMMANDS = {
    "solve": solve,
    "inspect": inspect,
    "explain": explain,
    "value": value,
    "generate": generate,
    "bench": bench,
}
_INTERNAL_FAILURE = 1
_BAD_INPUT = 2
_CTRL_C = 130


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise scipbenders.InputError(f"{message} (see {self.prog} --help)")


def main(arguments: Sequence[str] | None = None) -> int:
    if arguments is None:  # the process is ours
        gc.freeze()  # or the collector would now and then look through all the libraries
    parser = _Parser(prog="scipbenders", description="Solves MILPs and stochastic programs by branch-and-Benders-cut.")
    parser.epilog = "As a solver of AMPL's protocol: scipbenders STUB -AMPL [NAME=VALUE ...]"
    parser.add_argument("-v", "--version", action="version", version=f"scipbenders {scipbenders.__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in _COMMANDS.items():
        module.add_arguments(commands.add_parser(name, help=module.__doc__, description=module.__doc__))
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        fill_standard_streams()
        with native_output_dropped():
            _run(parser, list(sys.argv[1:] if arguments is None else arguments))
        flush_output()
    except scipbenders.InputError as error:
        return _fail(f"error: {error}", _BAD_INPUT)
    except Terminated:
        return Terminated.EXIT_STATUS
    except KeyboardInterrupt:
        return _CTRL_C
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains when it exits
        return _INTERNAL_FAILURE
    except scipbenders.SolveError as error:
        return _fail(f"failed: {error}", _INTERNAL_FAILURE)
    except Exception as error:
        return _fail(f"internal failure: {error!r}", _INTERNAL_FAILURE)
    return 0


@interruptible_by_sigterm
def _run(parser: _Parser, words: list[str]) -> None:
    if "-AMPL" in words[1:2]:
        ampl.serve(words[0], words[2:])
    else:
        parsed = parser.parse_args(words)
        _COMMANDS[parsed.command].run(parsed)


def _fail(message: str, status: int) -> int:
    print("scipbenders:", " ".join(message.splitlines()), file=sys.stderr)
    return status
