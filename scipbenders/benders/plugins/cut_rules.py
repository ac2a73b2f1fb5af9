"""Cut rules: which of a block's many valid cuts to take."""

from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np

from scipbenders.benders.cuts import Cut, Cuts
from scipbenders.benders.duality import Duality
from scipbenders.benders.plug_ins import Blocks, CutRule
from scipbenders.benders.plugins.own import checked_cuts, name_of
from scipbenders.benders.subproblem import Query
from scipbenders.model.checks import as_matrix
from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Stop
from scipbenders.util.errors import InputError, NumericalTrouble
from scipbenders.util.magnitudes import NOISE
from scipbenders.util.options import Options, check_choice

_STEP_TO_CORE = 1e-4  # the fraction of the way that the Pareto rule moves x
_LEAST_DEPTH = 1e-4  # of a chosen feasibility cut at x, as a fraction of the plain cut's


def standard(blocks: Blocks) -> Array:
    """The duals as the LP solver returns them."""
    return blocks.duals


def lifted(blocks: Blocks) -> Array:
    """With the best multiplier for each closed capacity row (Wentges 1996; Fischetti, Ljubić and Sinnl 2016)."""
    return blocks.lift(blocks.duals)


def pareto(blocks: Blocks) -> Array:
    """Among the optimal duals, those that are best at the core point (Magnanti and Wong 1981).

    A small step towards that point breaks the tie, as in Sherali and Lunday (2013).
    """
    return blocks.lift(blocks.solve(blocks.x + _STEP_TO_CORE * (blocks.core - blocks.x)))


RULES: dict[str, CutRule] = {"standard": standard, "lifted": lifted, "pareto": pareto}


def chosen_rule(options: Options, feasibility: bool = False) -> CutRule:
    if feasibility:
        return options.feasibility_rule or (standard if options.cut_rule == "standard" else lifted)
    if callable(options.cut_rule):
        return options.cut_rule
    check_choice("cut_rule", options.cut_rule, RULES)
    return RULES[options.cut_rule]


class NeedsModelAsStated(Exception):
    """The user's cut rule may rely on the model's own rows and columns, so the solve must start again with those."""


class RuleCuts:
    """Turns the duals of a family's members into the cuts that the rule chooses. Every kind of oracle calls it."""

    def __init__(self, family: Family, options: Options, counts: Counter[str] | None = None) -> None:
        """The calls of a user's own rule are added to `counts`."""
        self.duality, self._family, self._options = Duality(family), family, options
        self._counts = Counter[str]() if counts is None else counts

    def __call__(
        self,
        duals: Array,
        members: Array,
        query: Query,
        feasibility: bool = False,
        solve: Callable[[Array], Array] | None = None,
    ) -> Cuts:
        """One cut for each member. Where a rule's cut could not end the search, the plain one is taken."""
        rule = standard if query.ray else chosen_rule(self._options, feasibility)
        blocks = Blocks(self._family, members, query, solve or (lambda _: duals), duals.copy(), feasibility)
        if rule in (standard, lifted):
            return self.duality.cuts(np.asarray(rule(blocks)), members, feasibility)
        if rule not in RULES.values():
            self._counts[f"{'feasibility_rule' if feasibility else 'cut_rule'} {name_of(rule)}"] += 1
        is_on_trial = callable(self._options.cut_rule) and self._options.rule_sees is None and not feasibility
        try:
            chosen, usable = self._checked(rule, rule(blocks), blocks, members, duals, is_on_trial)
        except (Stop, NumericalTrouble):
            raise
        except Exception:
            if is_on_trial:
                raise NeedsModelAsStated from None
            raise
        plain = self.duality.cuts(duals, members, feasibility)
        height = plain.at(query.x)
        usable &= (
            chosen.at(query.x) > _LEAST_DEPTH * height
            if feasibility
            else chosen.at(query.x) >= height - NOISE * np.abs(height)
        )
        return Cuts.joined([chosen.where(usable), plain.where(~usable)])

    def _checked(
        self, rule: CutRule, answer: Any, blocks: Blocks, members: Array, plain: Array, is_on_trial: bool
    ) -> tuple[Cuts, Array]:
        name, kind = f"the cut rule {name_of(rule)}", "feasibility" if blocks.feasibility else "optimality"
        if isinstance(answer, list | tuple) and any(isinstance(cut, Cut) for cut in answer):
            cuts = checked_cuts(name, answer, 0, len(blocks.x))
            if len(cuts) != len(members) or (cuts.feasibility != blocks.feasibility).any():
                raise InputError(f"{name} must return one {kind} cut for each of its {len(members)} blocks")
            if is_on_trial and not all(cut.multipliers for cut in answer):
                raise NeedsModelAsStated
            cuts.theta[:] = blocks.indices
            return cuts, np.ones(len(members), bool)
        duals = as_matrix(f"the array from {name}", answer, len(members), self._family.W.shape[0]).toarray()
        usable = self.duality.are_feasible(duals, members, blocks.feasibility)
        return self.duality.cuts(np.where(usable[:, None], duals, plain), members, blocks.feasibility), usable
