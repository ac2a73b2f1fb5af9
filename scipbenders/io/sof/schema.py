"""The JSON schema of StochOptFormat 1.0, with that of the functions and sets of MathOptFormat that we read."""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeAlias

import fastjsonschema

from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError

Schema: TypeAlias = dict[str, Any]


def _record(required: Schema, optional: Schema | None = None) -> Schema:
    """An object with these keys and no others."""
    keys = required | (optional or {})
    return {"type": "object", "required": list(required), "properties": keys, "additionalProperties": False}


def _open_record(required: Schema, optional: Schema | None = None) -> Schema:
    """MathOptFormat allows further keys, such as descriptions and starting values."""
    return _record(required, optional) | {"additionalProperties": True}


def _map_of(values: Schema) -> Schema:
    return {"type": "object", "additionalProperties": values}


def _list_of(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def _by_type(**kinds: Schema) -> Schema:
    """An object whose key `type` decides on its other keys. The reader refuses the types that are not listed here."""
    cases = [
        {
            "if": {"properties": {"type": {"const": kind}}},
            "then": _record({"type": _TEXT} | keys, {"description": _TEXT}),
        }
        for kind, keys in kinds.items()
    ]
    return {"allOf": [_open_record({"type": _TEXT}), *cases]}


def _vector_of(term: Schema) -> Schema:
    return _list_of(_record({"output_index": _POSITIVE, "scalar_term": term}))


_TEXT, _NUMBER, _POSITIVE = {"type": "string"}, {"type": "number"}, {"type": "integer", "minimum": 1}
_PROBABILITY = {"type": "number", "minimum": 0, "maximum": 1}
_TERM = _record({"coefficient": _NUMBER, "variable": _TEXT})
_PRODUCT = _record({"coefficient": _NUMBER, "variable_1": _TEXT, "variable_2": _TEXT})
_FUNCTION = _by_type(
    Variable={"name": _TEXT},
    ScalarAffineFunction={"constant": _NUMBER, "terms": _list_of(_TERM)},
    ScalarQuadraticFunction={
        "constant": _NUMBER,
        "affine_terms": _list_of(_TERM),
        "quadratic_terms": _list_of(_PRODUCT),
    },
    VectorOfVariables={"variables": _list_of(_TEXT)},
    VectorAffineFunction={"constants": _list_of(_NUMBER), "terms": _vector_of(_TERM)},
    VectorQuadraticFunction={
        "constants": _list_of(_NUMBER),
        "affine_terms": _vector_of(_TERM),
        "quadratic_terms": _vector_of(_PRODUCT),
    },
)
_SET = _by_type(
    LessThan={"upper": _NUMBER},
    GreaterThan={"lower": _NUMBER},
    EqualTo={"value": _NUMBER},
    Interval={"lower": _NUMBER, "upper": _NUMBER},
    Integer={},
    ZeroOne={},
    Nonnegatives={"dimension": _POSITIVE},
    Nonpositives={"dimension": _POSITIVE},
    Zeros={"dimension": _POSITIVE},
    Reals={"dimension": _POSITIVE},
)
_MODEL = _open_record(
    {
        "variables": _list_of(_open_record({"name": _TEXT})),
        "objective": _open_record({"sense": {"enum": ["min", "max", "feasibility"]}}, {"function": _FUNCTION}),
        "constraints": _list_of(_open_record({"function": _FUNCTION, "set": _SET}, {"name": _TEXT})),
    },
    {"version": _open_record({"major": {"const": 1}})},
)
_SUBPROBLEM = _record(
    {"state_variables": _map_of(_record({"in": _TEXT, "out": _TEXT})), "subproblem": _MODEL},
    {"random_variables": _list_of(_TEXT) | {"uniqueItems": True}},
)
_NODE = _record(
    {"subproblem": _TEXT},
    {
        "realizations": _list_of(_record({"probability": _PROBABILITY, "support": _map_of(_NUMBER)})),
        "successors": _map_of(_PROBABILITY),
    },
)
_FILE = _record(
    {
        "version": _record({"major": {"const": 1}, "minor": {"const": 0}}),
        "root": _record({"state_variables": _map_of(_NUMBER), "successors": _map_of(_PROBABILITY)}),
        "nodes": _map_of(_NODE),
        "subproblems": _map_of({}),
    },
    {
        **dict.fromkeys(("name", "author", "date", "description"), _TEXT),
        "validation_scenarios": _list_of(_list_of(_record({"node": _TEXT}, {"support": _map_of(_NUMBER)}))),
    },
)


def check_schema(data: Any, clock: Clock) -> None:
    """Raises an error that names the place and the cause. The clock is consulted between the subproblems."""
    check_file, check_subproblem = _validators()
    try:
        check_file(data)
        for name, part in clock.watching(data["subproblems"].items(), READING_GRACE):
            check_subproblem(part, name_prefix=f"data.subproblems.{name}")
    except fastjsonschema.JsonSchemaValueException as error:
        raise InputError(f"this is not valid StochOptFormat: {_described(error)}") from None


@cache
def _validators() -> tuple[Callable[..., Any], Callable[..., Any]]:
    return fastjsonschema.compile(_FILE), fastjsonschema.compile(_SUBPROBLEM)


def _described(error: Any) -> str:
    place = "the file" if error.name == "data" else error.name.removeprefix("data.")
    if error.rule == "required":
        missing = next(key for key in error.rule_definition if key not in error.value)
        return f"{missing!r} is missing in {place}"
    if error.rule == "additionalProperties":
        unknown = next(key for key in error.value if key not in error.definition["properties"])
        return f"{place} has the unknown key {unknown!r}"
    return f"{place}{error.message.removeprefix(error.name)}, and is {str(error.value)[:40]}"
