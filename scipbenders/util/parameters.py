"""How the tuned numbers of a solve reach its components. They change its speed, and never its answer.

Each component declares a frozen dataclass beside its code, whose defaults were chosen on the models of
`docs/performance.md`. There, a *gap* is the incumbent's value less the bound. The *magnitude* is the sum of the
absolute terms of the objective, which may cancel in its value. *Work* is defined in `work.py`.
"""

from dataclasses import dataclass
from typing import TypeVar

Kind = TypeVar("Kind")


@dataclass(frozen=True)
class Parameters:
    """The parameters of those components that are not to run with their defaults."""

    given: tuple[object, ...] = ()

    def of(self, kind: type[Kind]) -> Kind:
        """Returns the last given parameters of this class, or else its defaults."""
        for parameters in reversed(self.given):
            if isinstance(parameters, kind):
                return parameters
        return kind()

    def including(self, parameters: object) -> "Parameters":
        return Parameters((*self.given, parameters))
