"""The options of AMPL's solver protocol, as AMPL, JuMP and Pyomo spell them."""

import os
import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from scipbenders import InputError
from scipbenders.interfaces.highs_options import value_of
from scipbenders.util.options import check_number

_VARIABLE = "scipbenders_options"
_SYNONYMS = {
    "time_limit": ("timelim", "timelimit", "lim:time"),
    "node_limit": ("nodelim", "nodelimit", "lim:nodes"),
    "gap": ("mipgap", "mip:gap"),
    "mip_abs_gap": ("mipgapabs", "mip:gapabs"),
    "output_flag": ("outlev", "tech:outlev"),
    "log_file": ("logfile", "tech:logfile"),
    "threads": ("tech:threads",),
    "seed": ("tech:seed",),
    "solve_relaxation": ("relax", "alg:relax"),
    "objno": ("obj:no",),
    "mipstart": ("warmstart", "alg:start"),
    "bestbound": ("return_bound", "mip:bestbound"),
    "return_mipgap": ("mip:return_gap",),
    "wantsol": ("tech:wantsol",),
    "timing": ("tech:timing",),
    "version": ("tech:version",),
}
_OUR_NAMES = {synonym: name for name, synonyms in _SYNONYMS.items() for synonym in synonyms}
_IDLE = ("wantsol", "timing", "version")  # under -AMPL the solution is always written, and its message has the version
_LISTS = ("master", "disable")
_PATHS = ("log_file", "checkpoint", "decomposition", "start")


@dataclass(frozen=True)
class AmplOptions:
    """Those that concern the protocol, by the names that AMPL's own solvers use, and those of the solve."""

    objno: int | None = None
    mipstart: int = 0
    bestbound: int = 0
    return_mipgap: int = 0  # 1 for the relative gap, plus 2 for the absolute one
    of_solve: dict[str, Any] = field(default_factory=dict)


def read_options(words: Sequence[str]) -> AmplOptions:
    """The words after `-AMPL` win over those in the environment."""
    options = _options_in(_words_of_variable()) | _options_in(words)
    own = {name: options.pop(name) for name in ("objno", "mipstart", "bestbound", "return_mipgap") if name in options}
    for name, value in own.items():
        check_number(name, value, least=0, whole=True)
    return AmplOptions(**own, of_solve={name: value for name, value in options.items() if name not in _IDLE})


def _words_of_variable() -> list[str]:
    text = re.sub(r"""("[^"]*"|'[^']*')|\s*=\s*""", lambda found: found[1] or "=", os.environ.get(_VARIABLE, ""))
    words = shlex.shlex(text, posix=True)
    words.whitespace_split, words.commenters, words.escape = True, "", ""  # a Windows path has backslashes
    try:
        return list(words)
    except ValueError as error:
        raise InputError(f"{_VARIABLE}: {error}") from None


def _options_in(words: Sequence[str]) -> dict[str, Any]:
    """From `name=value` and `name value`. JuMP puts every string in quotes, which no shell takes off."""
    options, rest = dict[str, Any](), iter(words)
    for word in rest:
        name, equals, text = word.partition("=")
        if (name := _OUR_NAMES.get(name, name)) == "version":  # it alone takes no value
            continue
        if not (text := text if equals else next(rest, "")):
            raise InputError(f"the option {name!r} has no value")
        text = re.sub(r"""^(["'])(.*)\1$""", r"\2", text)
        options[name] = text.split() if name in _LISTS else text if name in _PATHS else value_of(text)
    return options
