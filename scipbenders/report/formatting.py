"""Numbers and labelled rows for people to read."""

import html
import re


def number(value: float | None) -> str:
    return "-" if value is None else f"{value:.10g}"


def percentage(share: float | None) -> str:
    return "-" if share is None else f"{share:.4%}"


def as_text(rows: list[tuple[str, str]]) -> str:
    width = max(len(label) for label, _ in rows)
    return "\n".join(f"{label:{width}}  {text}" for label, text in rows)


def as_html(rows: list[tuple[str, str]]) -> str:
    cells = (
        f'<tr><th>{html.escape(label)}</th><td style="text-align: left">{html.escape(text)}</td></tr>'
        for label, text in rows
    )
    return f"<table>{''.join(cells)}</table>"


def csv_text(text: str) -> str:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{text}" if re.match(r"\s*[=+\-@]|[\t\r]", text) else text
