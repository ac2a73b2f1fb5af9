"""What `inspect` returns."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.io.annotations import format_ann, format_dec
from scipbenders.model.distribution import describe_count
from scipbenders.model.problem import Problem
from scipbenders.report import formatting, plots
from scipbenders.util.arrays import Array, entry_rows
from scipbenders.util.atomic import PathLike, write_text
from scipbenders.util.errors import InputError
from scipbenders.util.words import counted, sized

_SIZES_SHOWN = 5


@dataclass(frozen=True, eq=False, repr=False)
class Structure:
    """`column_blocks` and `row_blocks` give the block of each column and row, and -1 for the master."""

    problem: Problem
    column_blocks: Array
    row_blocks: Array
    recognised: list[str]
    objection: str | None  # why Benders is unlikely to pay
    notes: list[str]
    scenarios: int | None = None  # for a stochastic program, of which `problem` has only the first few
    warnings: list[str] = field(default_factory=list)  # about numbers that put the answer at risk
    master: Problem | None = None  # as it is solved, with copies merged and shares added

    @property
    def blocks(self) -> int:
        return self.scenarios or int(self.column_blocks.max(initial=-1)) + 1

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        problem, in_master = self.problem, self.column_blocks < 0
        count = int(self.column_blocks.max(initial=-1)) + 1
        labelled = (labels[labels >= 0] for labels in (self.row_blocks, self.column_blocks))
        rows, columns = (np.bincount(labels, minlength=count).tolist() for labels in labelled)
        sizes = Counter(zip(rows, columns, strict=True))
        integer, master_rows = problem.integer[in_master], int((self.row_blocks < 0).sum())
        if self.master:
            integer, master_rows = self.master.integer, len(self.master.row_lower)
        if self.scenarios:
            sizes = Counter(dict.fromkeys(sizes, self.scenarios))
        return {
            "sense": problem.sense,
            "master": {"columns": len(integer), "integer_columns": int(integer.sum()), "rows": master_rows},
            "blocks": self.blocks,
            "block_sizes": [
                {"rows": size[0], "columns": size[1], "count": count} for size, count in sizes.most_common()
            ],
            "recognised": self.recognised,
            "ranges": problem.ranges(),
            "likely_to_pay": self.objection is None,
            "objection": self.objection,
            "notes": self.notes,
            "warnings": self.warnings,
        }

    def write(self, path: PathLike) -> None:
        """As SCIP's `.dec` or CPLEX's `.ann`, by the extension."""
        suffix = Path(path).suffix.lower()
        if suffix not in (".dec", ".ann"):
            raise InputError(f"{path}: a decomposition file must end in .dec or .ann")
        if self.scenarios:
            raise InputError(f"{path}: a stochastic program has its decomposition in its time file")
        is_dec = suffix == ".dec"
        write_text(
            path,
            format_dec(self.row_blocks, self.problem.row_names)
            if is_dec
            else format_ann(self.column_blocks, self.problem.names),
        )

    def plot(self, path: PathLike | None = None) -> Any:
        """The matrix in block form, as a matplotlib figure; it is saved if a path is given."""
        matrix = self.problem.matrix
        row_places, column_places = (
            np.argsort(np.argsort(labels, kind="stable")) for labels in (self.row_blocks, self.column_blocks)
        )
        title = f"{counted(int(self.column_blocks.max(initial=-1)) + 1, 'block')}, {matrix.nnz:,} nonzeros"
        title = f"The first scenarios: {title}" if self.scenarios else title
        master = int((self.column_blocks < 0).sum())
        return plots.plot_matrix(
            row_places[entry_rows(matrix)], column_places[matrix.indices], matrix.shape, master, title, path
        )

    def __repr__(self) -> str:
        return formatting.as_text(self._summary_rows())

    def _repr_html_(self) -> str:
        return formatting.as_html(self._summary_rows())

    def _summary_rows(self) -> list[tuple[str, str]]:
        facts = self.to_dict()
        master = facts["master"]
        columns = counted(master["columns"], "column")
        sizes = [
            f"{describe_count(size['count'])} of {sized(size['rows'], size['columns'])}"
            for size in facts["block_sizes"]
        ]
        if len(sizes) > _SIZES_SHOWN:
            sizes[_SIZES_SHOWN - 1 :] = [f"{len(sizes) - _SIZES_SHOWN + 1:,} more sizes"]
        ranges = (f"{part} {span[0]:.0e} to {span[1]:.0e}" for part, span in facts["ranges"].items() if span)
        return [
            ("master", f"{columns} ({master['integer_columns']:,} integer), {counted(master['rows'], 'row')}"),
            ("blocks", describe_count(self.blocks)),
            *(("", size) for size in sizes),
            *(("recognised", feature) for feature in self.recognised),
            ("ranges", ", ".join(ranges)),
            (
                "verdict",
                f"Benders is unlikely to pay: {self.objection}" if self.objection else "Benders is likely to pay",
            ),
            *(("warning", warning) for warning in self.warnings),
            *(("note", note) for note in self.notes),
        ]
