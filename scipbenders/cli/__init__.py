"""The `scipbenders` command. Each subcommand has a module with `add_arguments` and `run`."""

import argparse
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import scipbenders
from scipbenders.cli import bench, generate, inspect, solve, value

_COMMANDS = {"solve": solve, "inspect": inspect, "value": value, "generate": generate, "bench": bench}
_INTERNAL_FAILURE, _BAD_INPUT, _CTRL_C = 1, 2, 130


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise scipbenders.InputError(f"{message} (see {self.prog} --help)")


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _Parser(prog="scipbenders", description="Solves MILPs and stochastic programs by branch-and-Benders-cut.")
    parser.add_argument("--version", action="version", version=f"scipbenders {scipbenders.__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in _COMMANDS.items():
        module.add_arguments(commands.add_parser(name, help=module.__doc__, description=module.__doc__))
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        parsed = parser.parse_args(arguments)
        _COMMANDS[parsed.command].run(parsed)
        sys.stdout.flush()
    except scipbenders.InputError as error:
        return _fail(f"error: {error}", _BAD_INPUT)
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


def _fail(message: str, status: int) -> int:
    print("scipbenders:", " ".join(message.splitlines()), file=sys.stderr)
    return status
