"""Makes the cuts of an edited model from the multipliers of its former cuts.

Any multipliers give a valid cut, so nothing here rests on what the edit was. A small edit leaves them nearly optimal.
"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.duality import Duality
from scipbenders.structure.changes import Counterparts
from scipbenders.util.arrays import Array, row_maxima
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE


def repriced(cuts: Cuts, pairs: Iterable[Counterparts], theta_of_block: Array, width: int) -> Cuts:
    """A cut is left out if it has forgotten its multipliers, or if they are not feasible for the new costs."""
    behind = (origin.multipliers(line).items() for origin, line in zip(cuts.origin, cuts.line, strict=True))
    terms = [(k, block, row) for k, rows in enumerate(behind) for block, row in rows if block < len(theta_of_block)]
    if not terms:
        return Cuts.none(width)
    owners, blocks = np.array([term[:2] for term in terms]).T
    parts = [Cuts.none(width)]
    for pair in pairs:
        for feasibility in (False, True):
            chosen = np.flatnonzero(np.isin(blocks, pair.after.blocks) & (cuts.feasibility[owners] == feasibility))
            if len(chosen):
                height = pair.after.W.shape[0]  # any further multipliers are those of rounded rows
                multipliers = np.array([terms[k][2][:height] for k in chosen.tolist()])
                part, usable = _cuts_of_blocks(pair, blocks[chosen], multipliers, feasibility)
                parts.append(replace(part, theta=chosen[usable]))
    sums, thetas = Cuts.joined(parts).summed(owners), np.zeros(len(cuts), int)
    thetas[owners] = theta_of_block[blocks]
    is_whole = np.bincount(owners, minlength=len(cuts)) == np.bincount(theta_of_block)[thetas]
    is_noise = row_maxima(sums.gradient) < FEASIBILITY_TOLERANCE
    return replace(sums, theta=thetas[sums.theta]).where(np.where(sums.feasibility, ~is_noise, is_whole[sums.theta]))


def _cuts_of_blocks(pair: Counterparts, blocks: Array, multipliers: Array, feasibility: bool) -> tuple[Cuts, Array]:
    """With a mask of the multipliers that gave one."""
    order = np.argsort(pair.after.blocks)
    members = order[np.searchsorted(pair.after.blocks, blocks, sorter=order)]
    family = pair.after.take(members)
    duality, lines, duals = Duality(family), np.arange(len(family)), multipliers
    if not feasibility:
        # Multipliers follow a block's probability. Where some cost has fallen further, they may have to fall with it.
        usual, least = (factors[members, None] / family.weight[:, None] for factors in _growth_of_costs(pair))
        duals = multipliers * np.where(duality.are_feasible(multipliers * usual, lines)[:, None], usual, least)
    usable = duality.are_feasible(duals, lines, feasibility)
    if not usable.any():
        return Cuts.none(family.T.matrix.shape[1]), usable
    return duality.cuts(duals[usable], lines[usable], feasibility), usable


def _growth_of_costs(pair: Counterparts) -> tuple[Array, Array]:
    """For each block, the median and the least factor by which its costs have changed."""
    before, after = pair.costs
    factors = np.ma.masked_array(after / np.where(before == 0, 1.0, before), before == 0)
    return np.ma.median(factors, axis=1).filled(1.0), factors.min(axis=1).filled(1.0)
