"""The tables of a benchmark, for the terminal and as files."""

from dataclasses import fields
from importlib.util import find_spec
from pathlib import Path

from scipbenders import InputError
from scipbenders.benchmarks.comparison import SHIFT, Comparison, charged_seconds
from scipbenders.benchmarks.store import Record
from scipbenders.benchmarks.tables import Cell, Table, markdown_text
from scipbenders.util.atomic import write_text

_DETAILS = {
    "seconds": ("seconds", ".2f"),
    "to read": ("read_seconds", ".2f"),
    "CPU": ("cpu_seconds", ".2f"),
    "MB": ("peak_mb", ".0f"),
    "nodes": ("nodes", ".0f"),
    "cuts": ("cuts", ".0f"),
    "root bound": ("root_bound", ".7g"),
    "gap": ("gap", ".2%"),
}
_PROFILES = "profile.png", "profile.pdf"
_TEXTS = "report.md", "report.tex", "runs.csv"
REPORT_FILES = *_TEXTS, *_PROFILES


def as_text(comparison: Comparison) -> str:
    warnings = [f"DISAGREEMENT {text}" for text in comparison.disagreements()]
    return "\n\n".join(
        [
            _times(comparison).text(),
            _details(comparison).text(),
            _summary(comparison).text(),
            *_left_out(comparison),
            *warnings,
        ]
    )


def write_report(comparison: Comparison, folder: Path) -> list[str]:
    """Returns the names of the files. The profile is left out if matplotlib is not installed."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot make the folder: {error.strerror}") from None
    tables = [_times(comparison), _summary(comparison), _details(comparison)]
    sections = ["# Benchmark", *(table.markdown() for table in tables), *map(markdown_text, _left_out(comparison))]
    if disagreements := comparison.disagreements():
        sections.append(_bullets("Disagreements", disagreements))
    machines = {", ".join(f"{key} {value}" for key, value in run.environment.items()) for run in comparison.records}
    sections.append(_bullets("Versions and hardware", sorted(machines)))
    written = []
    if find_spec("matplotlib"):
        written = list(_PROFILES)
        for name in written:
            comparison.plot_profile(folder / name)
        sections.append("## Performance profile\n\n![Performance profile](profile.png)")
    markdown = "\n\n".join(sections) + "\n"
    latex = "\n\n".join(table.latex() for table in tables) + "\n"
    for name, text in zip(_TEXTS, (markdown, latex, _runs(comparison).csv()), strict=True):
        write_text(folder / name, text)
    return [*_TEXTS, *written]


def outcome_of(record: Record, reference: Record | None = None) -> str:
    """The seconds, and their ratio to a finished reference run."""
    if not record.finished and record.status != "time_limit":
        return record.status
    seconds, more = charged_seconds(record), "" if record.finished else ">"
    text = f"{more}{seconds:.2f}"
    if reference and reference is not record and reference.finished and reference.seconds:
        text += f" ({more}{seconds / reference.seconds:.1f}×)"
    return text + (" direct" if record.method == "direct" else "")


def _times(comparison: Comparison) -> Table:
    solvers = comparison.solvers
    rows: list[list[Cell]] = [
        [label, *(outcome_of(runs[solver], runs.get(solvers[0])) if solver in runs else None for solver in solvers)]
        for label, runs in _labelled_cases(comparison)
    ]
    return Table(
        "Seconds to solve, and the ratio to the first solver (direct: no Benders cuts)", ["instance", *solvers], rows
    )


def _summary(comparison: Comparison) -> Table:
    cases, rows = comparison.complete_cases, list[list[Cell]]()
    means = {solver: comparison.shifted_geometric_mean(solver) for solver in comparison.solvers}
    for solver, mean in means.items():
        finished = sum(runs[solver].finished for runs in cases)
        more = ">" if finished < len(cases) else ""
        ratio = mean / max(means[comparison.solvers[0]], 1e-9)
        rows.append([solver, f"{finished} of {len(cases)}", f"{more}{mean:.2f}", f"{more}{ratio:.1f}×"])
    title = f"Geometric mean of the seconds, shifted by {SHIFT:g}; an unfinished run counts with its limit"
    title += f". It is over the {len(cases)} of {len(comparison.cases)} cases that every solver ran" * (
        len(cases) < len(comparison.cases)
    )
    return Table(title, ["solver", "finished", "mean", "ratio"], rows)


def _left_out(comparison: Comparison) -> list[str]:
    labels = [label for label, runs in _labelled_cases(comparison) if len(runs) < len(comparison.solvers)]
    return [f"Left out of the means and the profile, since not every solver ran them: {', '.join(labels)}"] * bool(
        labels
    )


def _details(comparison: Comparison) -> Table:
    groups: dict[tuple[str, str], list[Record]] = {}
    for record in comparison.records:
        groups.setdefault((record.instance, record.solver), []).append(record)

    def mean(runs: list[Record], name: str, form: str) -> Cell:
        values = [getattr(run, name) for run in runs]
        return None if None in values else format(sum(values) / len(values), form)

    rows: list[list[Cell]] = [
        [
            *key,
            f"{sum(run.finished for run in runs)} of {len(runs)}",
            *(mean(runs, *column) for column in _DETAILS.values()),
        ]
        for key, runs in groups.items()
    ]
    return Table(
        "Means over the seeds; a dash where a run has no such figure",
        ["instance", "solver", "finished", *_DETAILS],
        rows,
    )


def _runs(comparison: Comparison) -> Table:
    columns = [column.name for column in fields(Record) if column.name not in ("definition", "options", "environment")]
    columns.append("gap")
    return Table("Runs", columns, [[getattr(record, name) for name in columns] for record in comparison.records])


def _labelled_cases(comparison: Comparison) -> list[tuple[str, dict[str, Record]]]:
    several = len({record.seed for record in comparison.records}) > 1
    return [(f"{name} (seed {seed})" if several else name, runs) for (name, seed), runs in comparison.cases.items()]


def _bullets(title: str, items: list[str]) -> str:
    return "\n".join([f"## {title}", "", *(f"- {markdown_text(item)}" for item in items)])
