"""The duals and reduced costs of a result."""

import csv
import io
from dataclasses import dataclass

from scipbenders.model.names import Names
from scipbenders.report.formatting import csv_text
from scipbenders.util.arrays import Array


@dataclass(frozen=True)
class Prices:
    """Each is the change of the objective per unit that its row's side, or its column, is raised."""

    row_names: Names
    duals: Array
    column_names: Names
    reduced_costs: Array

    def as_csv(self) -> str:
        text = io.StringIO()
        table = csv.writer(text)
        table.writerow(("kind", "name", "value"))
        for kind, names, values in (
            ("dual", self.row_names, self.duals),
            ("reduced_cost", self.column_names, self.reduced_costs),
        ):
            table.writerows((kind, csv_text(name), value) for name, value in zip(names, values.tolist(), strict=True))
        return text.getvalue()
