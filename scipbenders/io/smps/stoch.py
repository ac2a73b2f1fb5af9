"""Reads the INDEP, BLOCKS and SCENARIOS sections of a stoch file."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import numpy as np

from scipbenders.io.smps.lines import Line, lines_until_end
from scipbenders.io.smps.stages import Stages
from scipbenders.model.distribution import ContinuousFactor, Distribution, Factor, Place, Target
from scipbenders.model.probabilities import as_probabilities
from scipbenders.util.arrays import Array
from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError

_BOUND_TARGETS = {"UP": [Target.UPPER], "LO": [Target.LOWER], "FX": [Target.LOWER, Target.UPPER]}
MAX_VALUES = 50_000_000  # an outcome inherits all values of another, so a small file can ask for very many
_MEAN_COSTS = "random costs of the first stage are replaced by their means, which leaves the expected cost as it is"


@dataclass
class _Outcomes:
    first_line: Line
    changes: list[dict[Place, float]] = field(default_factory=list)
    probabilities: list[float] = field(default_factory=list)
    branchings: list[tuple[int, list[str]]] = field(default_factory=list)  # each outcome's parent, and its period


def read_stoch(
    path: Path, text: str, stages: Stages, clock: Clock, max_values: int = MAX_VALUES
) -> tuple[Distribution, list[Array]]:
    """Also gives, for each factor and stage, the node that each outcome of the factor is at."""
    reader = _StochReader(stages, max_values)
    sections = {"INDEP": reader.independent, "BLOCKS": reader.block, "SCENARIOS": reader.scenario}
    read_line: Callable[[Line], None] | None = None
    for line in lines_until_end(path, text):
        clock.check(READING_GRACE)
        if not line.is_header:
            if read_line is None:
                raise line.error("expected INDEP, BLOCKS or SCENARIOS before the data")
            read_line(line)
        elif (section := line.words[0].upper()) not in ("STOCH", "NAME"):
            if section not in sections:
                raise line.error(f"section {line.words[0][:40]} is not supported")
            kinds = [word.upper() for word in line.words[1:] if word.upper() not in ("DISCRETE", "REPLACE")]
            read_line, reader.current = sections[section], None
            if section == "INDEP" and kinds in (["NORMAL"], ["UNIFORM"]):
                read_line = partial(reader.continuous_entry, is_normal=kinds == ["NORMAL"])
            elif kinds:
                raise line.error(
                    f"{section} {kinds[-1][:40]} is not supported, only DISCRETE, INDEP NORMAL and INDEP UNIFORM"
                )
    if not reader.factors and not reader.continuous:
        raise InputError(f"{path}: the file has no random data")
    return reader.distribution(path), [reader.nodes(outcomes) for outcomes in reader.factors.values()]


class _StochReader:
    def __init__(self, stages: Stages, max_values: int) -> None:
        self._stages = stages
        self._max_values = max_values
        self.factors: dict[object, _Outcomes] = {}
        self.current: dict[Place, float] | None = None
        self.continuous: list[ContinuousFactor] = []
        self._scenarios: dict[str, int] = {}
        self._inherited_values = 0

    def continuous_entry(self, line: Line, is_normal: bool) -> None:
        length = 4 if self._is_bound(line.words) else 3
        if len(line.words) <= length or not self._is_period(line.words[length:-1]):
            raise line.error("expected a column, a row, a number, perhaps a period, and a second number")
        first, second = line.value(line.words[length - 1]), line.value(line.words[-1])
        if second < (0 if is_normal else first):
            raise line.error("the variance is negative" if is_normal else "the upper end is below the lower one")
        offsets = self._changes(line, [*line.words[: length - 1], "0"])
        taken = {place for factor in self.continuous for place in factor.places}
        if any(place.first < 0 or place in taken for place in offsets) or len(self._stages.periods.names) > 2:
            raise line.error("only an entry of the second stage of two can have a continuous distribution, and once")
        self.continuous.append(
            ContinuousFactor(list(offsets), np.array([*offsets.values()]), is_normal, (first, second))
        )

    def independent(self, line: Line) -> None:
        length = 4 if self._is_bound(line.words) else 3
        if len(line.words) <= length or not self._is_period(line.words[length:-1]):
            raise line.error("expected a column, a row, a value, perhaps a period, and a probability")
        if changes := self._changes(line, line.words[:length]):
            self._open(tuple(changes), line, line.words[-1], changes)

    def block(self, line: Line) -> None:
        if line.words[0].upper() != "BL" or self._is_entry(line.words):
            return self._extend(line, "BL")
        if len(line.words) < 3 or not self._is_period(line.words[2:-1]):
            raise line.error("expected BL, a block, a period and a probability")
        known = self.factors.get(line.words[1])
        return self._open(line.words[1], line, line.words[-1], known.changes[0] if known else {})

    def scenario(self, line: Line) -> None:
        if line.words[0].upper() != "SC" or self._is_entry(line.words):
            return self._extend(line, "SC")
        if len(line.words) < 4:
            raise line.error("expected SC, a scenario, its parent, a probability and a period")
        name, parent = (word.strip("'") for word in line.words[1:3])
        if parent not in self._scenarios and parent.upper() != "ROOT":
            raise line.error(f"unknown parent scenario {parent!r}")
        at = self._scenarios.get(parent, -1)
        self._open(None, line, line.words[3], self.factors[None].changes[at] if at >= 0 else {})
        self.factors[None].branchings.append((at, line.words[4:]))
        self._scenarios[name] = len(self.factors[None].changes) - 1
        return None

    def nodes(self, outcomes: _Outcomes) -> Array:
        """A line for each stage. Outcomes have the same node for as long as they cannot be told apart."""
        periods, count = self._stages.periods, len(outcomes.changes)
        stages = np.arange(len(periods.names))
        if len(stages) == 2 or not outcomes.branchings:
            revealed = min((self._stage_of(place) for changes in outcomes.changes for place in changes), default=1)
            if (period := outcomes.first_line.words[2:-1]) in periods.names[1:]:
                revealed = min(revealed, periods.names.index(period))
            return (stages[:, None] >= max(revealed, 1)) * np.arange(count)
        nodes = np.full((len(stages), count + 1), count)  # the last is the path of the core itself
        for k, ((parent, period), changes) in enumerate(zip(outcomes.branchings, outcomes.changes, strict=True)):
            if period not in periods.names:
                raise outcomes.first_line.error(
                    f"scenario {k + 1} branches in {' '.join(period)!r}, which is no period"
                )
            inherited, branches = outcomes.changes[parent] if parent >= 0 else {}, max(periods.names.index(period), 1)
            changed = [
                place
                for place, value in changes.items()
                if value != inherited.get(place, self._stages.core_value(place))
            ]
            if any(self._stage_of(place) < branches and place.target is not Target.COST for place in changed):
                raise outcomes.first_line.error(f"scenario {k + 1} differs from its parent before it branches")
            nodes[:, k] = np.where(stages >= branches, k, nodes[:, parent])
        return nodes[:, :count]

    def _stage_of(self, place: Place) -> int:
        stages = self._stages
        if place.target in (Target.COST, Target.LOWER, Target.UPPER):
            return int(stages.periods.of_columns[stages.first_column + place.first]) if place.first >= 0 else 1
        return int(stages.periods.of_rows[stages.first_row + place.first])

    def distribution(self, path: Path) -> Distribution:
        table_size = 0
        may_discount = len(self._stages.periods.names) > 2
        factors, taken = [], {place for factor in self.continuous for place in factor.places}
        for outcomes in self.factors.values():
            places = list(dict.fromkeys(place for changes in outcomes.changes for place in changes))
            if not taken.isdisjoint(places):
                raise outcomes.first_line.error("an entry of this block is also random elsewhere")
            line = outcomes.first_line
            table_size += len(places) * len(outcomes.changes)
            self._check_size(table_size, line)
            name = f"{line.path}, line {line.number}: the probabilities of the outcomes that start here"
            probabilities = as_probabilities(name, outcomes.probabilities, may_discount=may_discount)
            taken.update(places)
            core = {place: self._stages.core_value(place) for place in places}
            values = np.array([list((core | changes).values()) for changes in outcomes.changes])
            factors.append(self._with_mean_first_stage(Factor(places, values, probabilities)))
        distribution = Distribution(factors, self.continuous)
        name = f"{path}: the probabilities of all scenarios"
        as_probabilities(name, distribution.total_probability, may_discount=may_discount)
        return distribution

    def _with_mean_first_stage(self, factor: Factor) -> Factor:
        """Gives the first stage the means of its random costs. The factor keeps how far each outcome is from those."""
        early = [k for k, place in enumerate(factor.places) if place.first < 0]
        if not early:
            return factor
        first, places, values = self._stages.first, list(factor.places), factor.values.copy()
        means = np.average(values[:, early], 0, factor.probabilities)
        values[:, early] -= means
        for k, mean in zip(early, means.tolist(), strict=True):
            if (column := self._stages.first_column + places[k].first) < 0:
                first.offset = mean
                places[k] = Place(Target.X_EXTRA_OFFSET, 0)
            else:
                first.cost[column] = mean
                places[k] = Place(Target.X_EXTRA_COST, column)
        if len(self._stages.periods.names) > 2 and _MEAN_COSTS not in first.notes:
            first.notes.append(_MEAN_COSTS)
        return Factor(places, values, factor.probabilities)

    def _check_size(self, values: int, line: Line) -> None:
        if values > self._max_values:
            raise line.error(f"the outcomes hold more than {self._max_values:,} values, which is the limit")

    def _open(self, factor: object, line: Line, probability: str, inherited: dict[Place, float]) -> None:
        outcomes = self.factors.setdefault(factor, _Outcomes(line))
        self._inherited_values += len(inherited)
        self._check_size(self._inherited_values, line)
        self.current = dict(inherited)
        outcomes.changes.append(self.current)
        outcomes.probabilities.append(line.probability(probability))

    def _extend(self, line: Line, opener: str) -> None:
        if self.current is None:
            raise line.error(f"expected a {opener} line before the data")
        self.current.update(self._changes(line, line.words))

    def _is_entry(self, words: list[str]) -> bool:
        """A column may be called BL or SC."""
        core = self._stages.core
        is_row = len(words) > 1 and (words[1] in core.problem.row_names.positions or words[1] in core.free_rows)
        return is_row and words[0] in core.problem.names.positions

    def _is_period(self, words: list[str]) -> bool:
        return len(words) <= 1 or words in self._stages.periods.names

    def _is_bound(self, words: list[str]) -> bool:
        return words[0].upper() in _BOUND_TARGETS and len(words) >= 4 and not self._is_entry(words)

    def _changes(self, line: Line, words: list[str]) -> dict[Place, float]:
        if self._is_bound(words):
            column = self._second_stage_column(line, words[2])
            return {Place(target, column): line.value(words[3]) for target in _BOUND_TARGETS[words[0].upper()]}
        if len(words) not in (3, 5):
            raise line.error("expected a column, and one or two pairs of a row and a value")
        changes = {}
        for row, word in zip(words[1::2], words[2::2], strict=True):
            changes.update(self._entry(line, words[0], row, line.value(word)))
        return changes

    def _entry(self, line: Line, column_name: str, row_name: str, value: float) -> dict[Place, float]:
        stages, core = self._stages, self._stages.core
        if row_name in core.free_rows:
            return self._cost(line, column_name, value) if row_name == core.free_rows[0] else {}
        if row_name not in core.problem.row_names.positions:
            raise line.error(f"the core has no row {row_name!r}")
        if (row := core.problem.row_names.positions[row_name] - stages.first_row) < 0:
            raise line.error(f"row {row_name!r} is in the first stage, which cannot be random")
        if (column := core.problem.names.positions.get(column_name)) is not None:
            in_T = column < stages.first_column
            return {Place(Target.T, row, column) if in_T else Place(Target.W, row, column - stages.first_column): value}
        self._require_rhs(line, column_name)
        offsets = zip((Target.ROW_LOWER, Target.ROW_UPPER), core.side_offsets, strict=True)
        at = stages.first_row + row
        return {Place(target, row): value + offset[at] for target, offset in offsets if np.isfinite(offset[at])}

    def _cost(self, line: Line, name: str, value: float) -> dict[Place, float]:
        """Costs of the first stage have negative places, with the objective's constant before them."""
        stages = self._stages
        if (column := stages.core.problem.names.positions.get(name)) is not None:
            return {Place(Target.COST, column - stages.first_column): value}
        self._require_rhs(line, name)
        return {Place(Target.COST, -1 - stages.first_column): -value}

    def _require_rhs(self, line: Line, name: str) -> None:
        if name.upper() != self._stages.core.rhs_name.upper() and not name.upper().startswith(("RHS", "RIGHT")):
            raise line.error(f"{name!r} is neither a column of the core nor its right-hand side")

    def _second_stage_column(self, line: Line, name: str) -> int:
        if name not in self._stages.second.names.positions:
            raise line.error(f"{name!r} is not a second-stage column, so its bounds cannot be random")
        return self._stages.second.names.positions[name]
