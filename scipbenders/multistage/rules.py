"""Lets a cut rule choose the cuts of a stage. It sees a family of blocks that has the stage's own cuts as rows."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeAlias

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.plugins.cut_rules import RuleCuts, chosen_rule, lifted, standard
from scipbenders.benders.subproblem import Query
from scipbenders.multistage.answers import Answers
from scipbenders.multistage.cost_to_go import CutRows, as_table, each_at
from scipbenders.multistage.families import StageFamilies, widened
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.family import Family
from scipbenders.util.arrays import Array, equal_groups, indicator
from scipbenders.util.options import Options

Solve: TypeAlias = Callable[[Array, Array], Answers]  # given pairs of a state and an outcome


def has_rule(options: Options, feasibility: bool) -> bool:
    """Says whether a rule chooses the cuts of this kind. `lifted` changes nothing, since a stage has no switches."""
    return chosen_rule(options, feasibility) not in (standard, lifted)


def has_any_rule(options: Options) -> bool:
    return has_rule(options, feasibility=False) or has_rule(options, feasibility=True)


class StageRule:
    """Calls the rule once for each state and family. Its core point is the mean of all states so far."""

    def __init__(self, families: StageFamilies, state: Array, options: Options, counts: Counter[str]) -> None:
        self._families = families
        self._state = state
        self._options = replace(options, rule_sees="stated")
        self._counts = counts
        self._sum_of_states: Array | float = 0.0
        self._state_count = 0

    def choose(self, cuts: CutRows, states: Array, outcomes: Array, plain: Answers, solve: Solve) -> Array:
        """Returns the table of cuts, with the rule's in place of the plain ones.

        The duals of `plain`, and of the answers of `solve`, must end with those of the cut rows.
        """
        self._sum_of_states += states.sum(axis=0)
        self._state_count += len(states)
        core = self._sum_of_states / self._state_count
        members = self._families.members[outcomes]
        table = plain.cuts.copy()
        for number, feasibility, lines in self._families.groups(outcomes, plain.is_feasible):
            if not has_rule(self._options, feasibility):
                continue
            family = _with_cut_rows(self._families.family(number), self._state, cuts)
            rule = RuleCuts(family, self._options, self._counts)
            are_feasible = rule.duality.are_feasible(plain.duals[lines], members[lines], feasibility)
            proved = lines[are_feasible & np.isfinite(table[lines, 0])]
            for same_state in equal_groups(state.tobytes() for state in states[proved]):
                line_of = {outcomes[line]: line for line in proved[same_state]}  # a rule gets each outcome once
                own = np.array(list(line_of.values()))
                duals = plain.duals[own]
                solve_at = partial(_duals_at, solve, outcomes[own], duals)
                chosen = rule(duals, members[own], Query(states[own[0]], core), feasibility, solve_at)
                chosen_lines = [line_of[outcome] for outcome in chosen.theta]
                table[chosen_lines] = as_table(chosen)
                if not feasibility:
                    table[chosen_lines, 0] -= _overshoot(chosen, plain.cuts[chosen_lines], states[chosen_lines])
        return table


def _overshoot(chosen: Cuts, plain: Array, states: Array) -> Array:
    """Returns how far each cut from multipliers lies above the plain one, which touches the stage's value at its state.

    Multipliers pass as feasible within a tolerance, and what they gain by that would add up from stage to stage.
    A rule's own `Cut` has no multipliers, and is taken at its word.
    """
    excess = each_at(as_table(chosen), states) - each_at(plain, states)
    has_multipliers = [origin.look_up is not None for origin in chosen.origin]
    return np.where(has_multipliers, np.maximum(excess, 0.0), 0.0)


def _duals_at(solve: Solve, outcomes: Array, fallback: Array, state: Array) -> Array:
    """Returns the optimal multipliers at another state. An outcome that has none there keeps the fallback."""
    answers = solve(np.tile(state, (len(outcomes), 1)), outcomes)
    is_optimal = answers.is_feasible & np.isfinite(answers.cuts[:, 0])
    return np.where(is_optimal[:, None], answers.duals, fallback)


def _with_cut_rows(family: Family, state: Array, cuts: CutRows) -> Family:
    """Returns the family with a row for each cut, and with θ as its last column if there is an optimality cut."""
    count = len(cuts)
    W = sp.vstack([family.W, sp.csr_array(-cuts.table[:, 1:]) @ indicator(state, family.W.shape[1])], format="csr")
    family = replace(
        family,
        W=W,
        T=family.T.followed_by(Coupling(sp.csr_array((count, family.T.matrix.shape[1])), count)),
        row_lower=widened(family.row_lower, cuts.table[:, 0]),
        row_upper=widened(family.row_upper, np.full(count, np.inf)),
    )
    if not len(cuts.optimality):
        return family
    of_theta = np.r_[np.zeros(W.shape[0] - count), ~cuts.is_feasibility]
    return replace(
        family,
        W=sp.hstack([W, sp.csr_array(of_theta[:, None])], format="csr"),
        cost=widened(family.cost, [1.0]),
        lower=widened(family.lower, [-np.inf]),
        upper=widened(family.upper, [np.inf]),
        integer=np.append(family.integer, False),
    )
