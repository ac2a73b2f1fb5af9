"""Turns rows y <= u x into bounds, and adds such bounds where a capacity row implies them."""

from collections import Counter
from dataclasses import replace

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.structure.ceilings import ceilings
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.family import Family, Switches, shared
from scipbenders.structure.perspective import with_perspective
from scipbenders.util.arrays import Array, Matrix, entry_rows, row_lengths, row_sums, with_data
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options, Technique


def strengthened(
    families: list[Family], master: Problem, options: Options, clock: Clock, counts: Counter[str]
) -> list[Family]:
    if not options.uses(Technique.VARIABLE_BOUNDS):
        return families
    switches = _MasterSwitches(master)
    return [
        with_perspective(_strengthened(family, switches, options, counts), master) if family.T.matrix.nnz else family
        for family in clock.watching(families)
    ]


def keeps_switches(before: Problem, after: Problem) -> bool:
    """Says whether the rows `x <= reach * z`, on which a strengthening may rest, still hold in an edited master."""
    old, new = _MasterSwitches(before), _MasterSwitches(after)
    still_holds = (new.switch == old.switch) & (new.reach <= old.reach)
    return bool(still_holds[old.switch >= 0].all())


def _strengthened(family: Family, switches: "_MasterSwitches", options: Options, counts: Counter[str]) -> Family:
    family, master = _with_upper_sides(family), switches.master
    links = _Links(family, switches)
    family, stated = links.absorb_rows(family), int(links.linked.sum())
    counts[Technique.VARIABLE_BOUNDS] += len(family) * stated
    has_switches = (switches.switch >= 0)[family.T.matrix.indices].any()
    has_switches |= master.integer[links.column[:, links.linked]].any()
    enough, ceiling = ceilings(family) if has_switches else (np.full((1, family.W.shape[1]), np.inf),) * 2
    capacity_rows = links.capacity_rows(family) if has_switches else np.zeros(0, int)
    if has_switches and options.uses(Technique.IMPLIED_BOUNDS):
        links.tighten(enough)
        links.imply(family, capacity_rows, enough)
        links.pass_on(family, enough)
        counts[Technique.IMPLIED_BOUNDS] += len(family) * (int(links.linked.sum()) - stated)
    if not links.linked.any():
        return family
    return replace(
        family,
        upper=shared(links.constant),
        slope=shared(links.slope),
        link=Coupling.selecting(shared(links.column), len(master.cost)),
        ceiling=ceiling if np.isfinite(ceiling).any() else None,
        switches=links.switches(family, capacity_rows) if len(capacity_rows) else None,
    )


class _MasterSwitches:
    """For each master column x a whole, bounded `switch` z >= 0, or -1, with `x <= reach * z`. It may be x itself."""

    def __init__(self, master: Problem) -> None:
        self.master, self.is_whole = master, master.integer & (master.lower >= 0) & np.isfinite(master.upper)
        self.switch, self.reach = np.where(self.is_whole, np.arange(len(master.cost)), -1), np.ones(len(master.cost))
        for sign, sides in ((1, master.row_upper), (-1, master.row_lower)):
            pairs = master.matrix[np.flatnonzero((row_lengths(master.matrix) == 2) & (sides == 0))]
            columns, values = pairs.indices.reshape(-1, 2).T, sign * pairs.data.reshape(-1, 2).T
            for (x, z), (a, b) in ((columns, values), (columns[::-1], values[::-1])):
                fits = ~master.integer[x] & self.is_whole[z] & (a > 0) & (b < 0)
                self.switch[x[fits]], self.reach[x[fits]] = z[fits], -b[fits] / a[fits]


def _with_upper_sides(family: Family) -> Family:
    """Negates the >= rows, so that every pattern has one form."""
    flip = np.isinf(family.row_upper[0])
    if not flip.any():
        return family
    signs = np.where(flip, -1.0, 1.0)
    return replace(
        family,
        W=with_data(family.W, family.W.data * signs[entry_rows(family.W)]),
        T=family.T.scale_rows(signs),
        row_lower=np.where(flip, -np.inf, family.row_lower),
        row_upper=np.where(flip, -family.row_lower, family.row_upper),
        changed_rows=family.stated_rows.negated(signs),
    )


class _Links:
    """Collects the bounds `y <= constant + slope * x[column]`, at most one for each block column."""

    def __init__(self, family: Family, switches: _MasterSwitches) -> None:
        self._master, self._switches = switches.master, switches
        self.constant = family.upper
        self.slope = np.zeros((1, family.W.shape[1]))
        self.column = np.full((1, family.W.shape[1]), -1)

    @property
    def linked(self) -> Array:
        return self.column[0] >= 0

    def absorb_rows(self, family: Family) -> Family:
        """Takes the rows with one block column and one master column, where the bound can never cross the lower one."""
        W, master = family.W, self._master
        rows = np.flatnonzero((row_lengths(W) == 1) & self._rows_with_one_x(family))
        rows = rows[W.data[W.indptr[rows]] > 0]
        columns, coefficients = W.indices[W.indptr[rows]], W.data[W.indptr[rows]]
        x, t = (part[:, rows] for part in family.T.first_entries())
        constant, slope = family.row_upper[:, rows] / coefficients, -t / coefficients
        upper = family.upper[:, columns]

        is_binary = master.integer[x] & (master.lower[x] == 0) & (master.upper[x] == 1)
        at_zero, at_one = np.minimum(constant, upper), np.minimum(constant + slope, upper)
        clipped = is_binary & (np.maximum(constant, constant + slope) > upper)
        constant, slope = np.where(clipped, at_zero, constant), np.where(clipped, at_one - at_zero, slope)
        ends = [constant + slope * np.where(slope == 0, 0.0, end[x]) for end in (master.lower, master.upper)]
        lower = family.lower[:, columns]
        fits = (np.isfinite(lower) & (np.minimum(*ends) >= lower) & (np.maximum(*ends) <= upper)).all(axis=0)
        fits &= self._may_link(family, columns, constant, x)

        chosen = np.flatnonzero(fits)[np.unique(columns[fits], return_index=True)[1]]
        chosen = chosen[: W.shape[0] - 1]  # an LP needs a row
        if not len(chosen):
            return family
        self._set(columns[chosen], constant[:, chosen], slope[:, chosen], x[:, chosen])
        keep = np.ones(W.shape[0], bool)
        keep[rows[chosen]] = False
        changed_rows = family.stated_rows.with_links(rows[chosen], columns[chosen], coefficients[chosen])
        return replace(family.with_rows(keep), changed_rows=changed_rows.kept(keep))

    def capacity_rows(self, family: Family) -> Array:
        """The rows `a @ y <= s x` with a > 0, y >= 0 and an x that has a switch: there, its zero forces y = 0."""
        W = family.W
        rows = np.flatnonzero(self._rows_with_one_x(family) & (family.row_upper == 0).all(axis=0))
        x, t = (part[:, rows] for part in family.T.first_entries())
        nonnegative = (W.data > 0) & (family.lower == 0).all(axis=0)[W.indices]
        switched = ((self._switches.switch[x] >= 0) & (t < 0)).all(axis=0)
        return rows[switched & (row_sums(W, ~nonnegative)[rows] == 0)]

    def tighten(self, enough: Array) -> None:
        """For whole x >= 0, y <= M x and y <= u give y <= u x."""
        self.slope = np.where(self._switched(), np.clip(enough, 0.0, np.maximum(self.slope, 0.0)), self.slope)

    def imply(self, family: Family, capacity_rows: Array, enough: Array) -> None:
        x, t = (values[:, capacity_rows] for values in family.T.first_entries())
        self._switch_off(
            family, family.W[capacity_rows], self._switches.switch[x], -t * self._switches.reach[x], enough
        )

    def pass_on(self, family: Family, enough: Array) -> None:
        """A row `a @ y <= b z`, where z <= s x, is a capacity row too."""
        for W, sides in ((family.W, family.row_upper), (-family.W, family.row_lower)):
            supplies = (W.data < 0) & self._switched()[W.indices]
            uses = (W.data > 0) & (family.lower == 0).all(axis=0)[W.indices]
            fits = (row_sums(W, supplies) == 1) & (row_sums(W, ~supplies & ~uses) == 0)
            part = W[np.flatnonzero(fits & (sides == 0).all(axis=0) & (family.T.counts() == 0).all(axis=0))]
            z, size = part.indices[part.data < 0], -part.data[part.data < 0]
            self._switch_off(family, part, self.column[:, z], size * self.slope[:, z], enough)

    def _switch_off(self, family: Family, rows: Matrix, x: Array, capacity: Array, enough: Array) -> None:
        """Each row holds its unlinked columns to `capacity * x`. If x = 0 forces y = 0, and y <= u, then y <= u x."""
        entries = np.flatnonzero(~self.linked[rows.indices])
        columns, first = np.unique(rows.indices[entries], return_index=True)
        row = entry_rows(rows)[entries[first]]
        own_bound, room, x = family.upper[:, columns], capacity[:, row] / rows.data[entries[first]], x[:, row]
        slope = np.maximum(np.minimum(np.minimum(own_bound, enough[:, columns]), room), 0.0)
        chosen = (slope * self._master.upper[x] <= own_bound).all(axis=0) & (slope < room).any()
        chosen &= self._may_link(family, columns, np.zeros((1, 1)), x)
        if chosen.any():
            self._set(columns[chosen], np.zeros((1, 1)), slope[:, chosen], x[:, chosen])

    def _may_link(self, family: Family, columns: Array, constant: Array, x: Array) -> Array:
        """The cut of a square allows for no link but 0 <= root <= u x with a binary x."""
        is_switch = (self._master.binary[x] & (constant == 0) & (family.lower[:, columns] == 0)).all(axis=0)
        is_root = np.isin(columns, [] if family.roots is None else family.roots)
        return (columns < family.epigraphs.start) & (is_switch | ~is_root)

    def _switched(self) -> Array:
        """The columns with y <= slope * x for a whole x >= 0."""
        return (
            self.linked
            & self._switches.is_whole[self.column].all(axis=0)
            & (self.constant == 0).all(axis=0)
            & (self.slope >= 0).all(axis=0)
        )

    def switches(self, family: Family, capacity_rows: Array) -> Switches | None:
        part = family.W[capacity_rows]
        x, t = (values[:, capacity_rows] for values in family.T.first_entries())
        follows = (
            (self.column[:, part.indices] == x[0, entry_rows(part)]) & (self.constant[:, part.indices] == 0)
        ).all(0)
        follows &= np.bincount(part.indices, follows)[part.indices] == 1  # one multiplier is changed at a time
        chosen = np.flatnonzero((row_sums(part, ~follows) == 0) & (x == x[0]).all(axis=0))
        if not len(chosen):
            return None
        part = part[chosen]
        lengths = row_lengths(part)
        filled = np.arange(lengths.max()) < lengths[:, None]
        columns, coefficients = np.zeros(filled.shape, int), np.zeros(filled.shape)
        columns[filled], coefficients[filled] = part.indices, part.data
        return Switches(capacity_rows[chosen], x[0, chosen], columns, coefficients, -t[:, chosen])

    def _rows_with_one_x(self, family: Family) -> Array:
        """The <= rows with a single master column."""
        single = (family.T.counts() == 1).all(axis=0)
        return single & np.isinf(family.row_lower[0]) & np.isfinite(family.row_upper[0])

    def _set(self, columns: Array, constant: Array, slope: Array, x: Array) -> None:
        self.constant = _assigned(self.constant, columns, constant)
        self.slope = _assigned(self.slope, columns, slope)
        self.column = _assigned(self.column, columns, x)


def _assigned(array: Array, columns: Array, values: Array) -> Array:
    result = np.broadcast_to(array, (max(len(array), len(values)), array.shape[1])).copy()
    result[:, columns] = values
    return result
