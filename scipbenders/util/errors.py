"""The exceptions that users can meet."""

import importlib
from types import ModuleType
from typing import Any


class InputError(ValueError):
    """A file, array, option or plug-in cannot be used. The message names it and the cause."""


class SolveError(RuntimeError):
    """The solve could not go on. `result` holds the incumbent and the bound reached."""

    result: Any = None


class NumericalTrouble(SolveError):
    """A solver failed, or two numbers contradict each other. The solve is tried again with safer settings."""

    def __str__(self) -> str:
        return f"numerical trouble: {super().__str__()}"


class Crash(NumericalTrouble):
    """The process of a solver has died."""

    def __str__(self) -> str:
        return str(self.args[0])


class Interrupted(KeyboardInterrupt):
    """Ctrl-C or SIGTERM stopped the solve. `result` holds the incumbent and the bound reached."""

    def __init__(self, result: Any) -> None:
        super().__init__(result)
        self.result = result


class Terminated(Interrupted, SystemExit):
    """SIGTERM stopped the solve. If nothing catches it, the program exits without a traceback."""

    EXIT_STATUS = 143  # what a shell reports for a process that SIGTERM has ended

    def __init__(self, result: Any) -> None:
        super().__init__(result)
        self.code = self.EXIT_STATUS


def import_extra(module: str, extra: str) -> ModuleType:
    try:
        return importlib.import_module(module)
    except (ImportError, RuntimeError) as error:
        raise InputError(
            f"this needs the '{extra}' extra: run pip install '.[{extra}]' in the scipbenders checkout ({error})"
        ) from None
