"""Declares an option once. The signature of `solve`, its docstring and the command's flags all come from there."""

import inspect
import textwrap
from collections.abc import Callable
from dataclasses import fields
from functools import wraps
from typing import Any, ParamSpec, TypeVar

Parameters = ParamSpec("Parameters")
Declared = TypeVar("Declared")
Answer = TypeVar("Answer")


def about(description: str, **flag: Any) -> dict[str, Any]:
    """Returns the metadata of an option's field. With keywords for argparse, the option is also a flag."""
    return {"description": description, "flag": flag}


def values_for(kind: type, given: Any) -> dict[str, Any]:
    """Returns the values that `given` has for the options that are declared in `kind`, one of its base classes."""
    return {option.name: getattr(given, option.name) for option in fields(kind)}


def called_with(
    declarations: Callable[Parameters, Declared],
) -> Callable[[Callable[[Declared], Answer]], Callable[Parameters, Answer]]:
    """Lets a function of one dataclass be called with the fields of that class, and lists those in its docstring."""

    def decorate(function: Callable[[Declared], Answer]) -> Callable[Parameters, Answer]:
        @wraps(function)
        def call(*arguments: Parameters.args, **keywords: Parameters.kwargs) -> Answer:
            return function(declarations(*arguments, **keywords))

        answer = inspect.signature(function).return_annotation
        vars(call)["__signature__"] = inspect.signature(declarations).replace(return_annotation=answer)
        call.__doc__ = f"{inspect.getdoc(function)}\n\nArgs:\n{_described(declarations)}"
        return call

    return decorate


def _described(declarations: Any) -> str:
    options = sorted(fields(declarations), key=lambda option: bool(option.kw_only))
    lines = [f"{option.name}: {option.metadata['description']}" for option in options]
    return "\n".join(textwrap.fill(line, 100, initial_indent=" " * 4, subsequent_indent=" " * 8) for line in lines)
