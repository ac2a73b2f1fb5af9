"""A table of text and numbers in several formats. In each of them, text stays text."""

import csv
import io
import re
from dataclasses import dataclass
from typing import TypeAlias

from scipbenders.report.formatting import csv_text

Cell: TypeAlias = str | int | float | None

_LATEX = {character: f"\\{character}" for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",  # after a line break, LaTeX would take it for an argument
    "]": "{]}",
    "*": "{*}",
    "×": r"$\times$",
}


@dataclass(frozen=True)
class Table:
    title: str
    header: list[str]
    rows: list[list[Cell]]

    def text(self) -> str:
        lines = self._lines()
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        padded = ("  ".join([line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:])]) for line in lines)
        return "\n".join([self.title, *padded])

    def markdown(self) -> str:
        header, *rows = ([markdown_text(cell) for cell in line] for line in self._lines())
        lines = (f"| {' | '.join(line)} |" for line in (header, ["---", *["---:"] * (len(header) - 1)], *rows))
        return "\n".join([f"## {markdown_text(self.title)}", "", *lines])

    def latex(self) -> str:
        header, *rows = (" & ".join(map(_latex_text, line)) + r" \\" for line in self._lines())
        tabular = [
            rf"\begin{{tabular}}{{l{'r' * (len(self.header) - 1)}}}",
            r"\hline",
            header,
            r"\hline",
            *rows,
            r"\hline",
            r"\end{tabular}",
        ]
        return "\n".join([r"\begin{table}", rf"\caption{{{_latex_text(self.title)}}}", *tabular, r"\end{table}"])

    def csv(self) -> str:
        buffer = io.StringIO()
        csv.writer(buffer).writerows([_csv_cell(cell) for cell in line] for line in self._cells())
        return buffer.getvalue()

    def _cells(self) -> list[list[Cell]]:
        return [[*self.header], *self.rows]

    def _lines(self) -> list[list[str]]:
        return [["-" if cell is None else " ".join(str(cell).split()) for cell in line] for line in self._cells()]


def markdown_text(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&$~#])", r"\\\1", " ".join(text.split()))


def _latex_text(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in text)


def _csv_cell(cell: Cell) -> Cell:
    return csv_text(cell) if isinstance(cell, str) else cell
