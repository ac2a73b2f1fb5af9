"""Pickles for a child that is no fork of the user's program, and so knows nothing of it.

The user's own code goes there by value, with the global variables that it reads. Importing it there would run it again,
and would miss what the program has changed since. It comes back by name, so that the caller gets its own classes.
"""

import copy
import functools
import io
import pickle
import pkgutil
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any

import cloudpickle

from scipbenders.util.errors import SolveError

_LIBRARIES = sys.stdlib_module_names | {"scipbenders"}
_copies: dict[str, ModuleType] = {}  # in a child, of the user's modules
_registry_lock = threading.Lock()  # cloudpickle has one list of modules for all threads


def own_modules() -> list[ModuleType]:
    """The modules that the user's program has imported and that are not installed as libraries."""
    return [
        module
        for name, module in sys.modules.copy().items()
        if isinstance(module, ModuleType)
        and name.partition(".")[0] not in _LIBRARIES
        and vars(module).get("__name__") == name
        and _is_own_source(str(vars(module).get("__file__")))
    ]


def dumps_by_value(modules: list[ModuleType], message: Any) -> bytes:
    """Pickles the functions and classes of these modules, and those of `__main__`, by value."""
    with _registry_lock, ExitStack() as undo:
        registered = cloudpickle.list_registry_pickle_by_value()
        for module in modules:
            if module.__name__ in sys.modules and module.__name__ not in registered:
                cloudpickle.register_pickle_by_value(module)
                undo.callback(cloudpickle.unregister_pickle_by_value, module)
        return _dumps(functools.partial(_ByValue, modules), message)


def dumps_by_name(message: Any) -> bytes:
    """Pickles what has come by value as a reference to the original."""
    return _dumps(_ByName, message)


def portable(error: BaseException) -> BaseException:
    """The error itself if it survives pickling, with its traceback as a note."""
    where = "".join(traceback.format_exception(error))
    try:
        error = copy.deepcopy(error)  # which builds it anew, as unpickling will
        dumps_by_name(error)
    except Exception:
        error = SolveError(f"another process raised {error!r}")
    error.add_note(f"In another process:\n{where}")
    return error


class _Namespace:
    """Arrives as the variables of a module's copy."""

    def __init__(self, module: ModuleType) -> None:
        self._header = module.__name__, module.__package__, module.__file__

    def __reduce__(self) -> Any:
        return _variables_of_copy, self._header


def _copy_of(name: str, package: str | None, file: str | None) -> ModuleType:
    module = _copies.setdefault(name, ModuleType(name))
    module.__package__, module.__file__ = package, file
    return module


def _variables_of_copy(*header: Any) -> dict[str, Any]:
    return vars(_copy_of(*header))


class _ByValue(cloudpickle.Pickler):
    """A module and its functions share their variables, where cloudpickle would give each its own."""

    def __init__(self, modules: list[ModuleType], file: io.BytesIO) -> None:
        super().__init__(file)
        self.globals_ref.update({id(vars(module)): _Namespace(module) for module in modules})

    def reducer_override(self, thing: Any) -> Any:
        if isinstance(thing, ModuleType) and isinstance(self.globals_ref.get(id(vars(thing))), _Namespace):
            state = {name: value for name, value in vars(thing).items() if name != "__builtins__"}
            return _copy_of, (thing.__name__, thing.__package__, thing.__file__), state
        if isinstance(thing, functools._lru_cache_wrapper):  # cloudpickle leaves these to be imported
            return _cached, (thing.__wrapped__, thing.cache_parameters())
        return super().reducer_override(thing)


class _ByName(pickle.Pickler):
    def reducer_override(self, thing: Any) -> Any:
        if isinstance(thing, type | FunctionType):
            has_come_by_value = thing.__module__ == "__main__" or sys.modules.get(thing.__module__) is None
            if has_come_by_value and "<" not in thing.__qualname__:
                return pkgutil.resolve_name, (f"{thing.__module__}:{thing.__qualname__}",)
        return NotImplemented


def _cached(function: Callable[..., Any], parameters: dict[str, Any]) -> Callable[..., Any]:
    return functools.lru_cache(**parameters)(function)


def _dumps(pickler: Callable[[io.BytesIO], pickle.Pickler], message: Any) -> bytes:
    file = io.BytesIO()
    pickler(file).dump(message)
    return file.getvalue()


@functools.cache
def _is_own_source(file: str) -> bool:
    return file.endswith(".py") and not any(map(_holds_libraries, Path(file).parents))


@functools.cache
def _holds_libraries(folder: Path) -> bool:
    """An installer leaves a record beside each library, wherever it puts it."""
    return folder.name in ("site-packages", "dist-packages") or any(folder.glob("*.dist-info"))
