"""The one way in which a test gives a solve other parameters than the defaults. They are no public option."""

from dataclasses import dataclass, replace

from scipbenders.api import _solve
from scipbenders.driver.arguments import Arguments
from scipbenders.util.parameters import Parameters


@dataclass(frozen=True, kw_only=True)
class TunedArguments(Arguments):
    parameters: tuple

    def request(self, memory):
        request = super().request(memory)
        return replace(request, options=replace(request.options, parameters=Parameters(self.parameters)))


def solve(source, *, parameters=(), memory=None, **options):
    """It is `scipbenders.solve` with the parameters of some components, or with a `Memory` a `Solver`'s solve."""
    return _solve(TunedArguments(source, parameters=tuple(parameters), **options), memory)
