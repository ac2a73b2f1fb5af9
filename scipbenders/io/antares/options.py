"""The options of a study. Each is honoured, is known to leave the optimum as it is, or is refused."""

from pathlib import Path
from typing import Any

from scipbenders.io.json_file import read_json
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError

DEFAULTS: dict[str, Any] = {
    "INPUTROOT": ".",
    "STRUCTURE_FILE": "structure.txt",
    "MASTER_NAME": "master",
    "MASTER_FORMULATION": "integer",
    "SLAVE_WEIGHT": "CONSTANT",
    "SLAVE_WEIGHT_VALUE": 1,
}
_IDLE = {
    # When to stop:
    *("GAP", "ABSOLUTE_GAP", "RELATIVE_GAP", "RELAXED_GAP", "MAX_ITERATIONS", "TIME_LIMIT"),
    # How to make and keep cuts:
    *("AGGREGATION", "NB_CUTS_PER_ITER", "BATCH_SIZE", "SEPARATION_PARAM", "BOUND_ALPHA", "CUT_COEFFICIENT_TOLERANCE"),
    *("DELETE_CUT", "ACTIVECUTS", "THRESHOLD_ITERATION", "THRESHOLD_AGGREGATION", "RAND_AGGREGATION"),
    # How to solve the LPs:
    *("SOLVER_NAME", "PROBLEMS_FORMAT", "CACHE_PROBLEMS", "BASIS", "MASTER_SOLUTION_TOLERANCE"),
    # What to write, and where:
    *("LOG_LEVEL", "TRACE", "OUTPUTROOT", "CSV_NAME", "JSON_FILE", "LAST_ITERATION_JSON_FILE", "LAST_MASTER_MPS"),
    *("LAST_MASTER_BASIS", "AREA_FILE", "KEEP_FULL", "FULL_DIR"),
    # Read only under DO_OUTER_LOOP:
    "OUTER_LOOP_OPTION_FILE",
}
_WHY_REFUSED = {
    "RESUME": "a saved master holds Antares-Xpansion's own cuts. Remove it, and name the first master in MASTER_NAME",
    "DO_OUTER_LOOP": "the adequacy criterion would not be met. Remove it to solve the study without the criterion",
}
_WHY_OTHERS_ARE_REFUSED = "it may change the optimum. Remove it if it does not"
_SWITCHED_OFF = (False, None, "", -1)  # False equals 0, and -1 stands for no limit


def read_options(path: Path, max_file_mb: float, clock: Clock) -> dict[str, Any]:
    """Returns the options that we honour, with the defaults for those that the file leaves out."""
    given = read_json(path, "JSON", max_file_mb, clock)
    if not isinstance(given, dict) or not given.keys() & {*DEFAULTS, *_IDLE, *_WHY_REFUSED}:
        raise InputError(
            f"{path}: a .json file must hold the options of an Antares study, and this one does not."
            " StochOptFormat must be named .sof.json, and MathOptFormat is not read"
        )
    for key, value in given.items():
        if key in DEFAULTS:
            _check_value(path, key, value)
        elif key not in _IDLE and value not in _SWITCHED_OFF:
            why = _WHY_REFUSED.get(key, _WHY_OTHERS_ARE_REFUSED)
            raise InputError(f"{path}: the option {key} is not supported, and {why}")
    return DEFAULTS | given


def _check_value(path: Path, key: str, value: Any) -> None:
    if key == "MASTER_FORMULATION" and value not in ("integer", "relaxed"):
        raise InputError(f"{path}: {key} must be 'integer' or 'relaxed', not {value!r}")
    types = (str,) if isinstance(DEFAULTS[key], str) else (int, float)
    if type(value) not in types:
        raise InputError(f"{path}: {key} cannot be {value!r}")
