"""Runs the examples of each page in order, in one folder.

A `python` or `sh` block is run, a block that starts with a file name in a comment is saved under it, and the lines of
a `text` block must appear in the output of the example before it.
"""

import inspect
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import COMMAND, MPIEXEC, ROOT, has_mpi

import scipbenders
from scipbenders.util.options import Technique

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
INSTALL = re.compile(r"python3 -m venv \.venv && \.venv/bin/pip install \S+ && \.venv/bin/")
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks_of(page):
    return re.findall(r"(?ms)^```(\w*)\n(.*?)^```", page.read_text())


def run_line(line, cli):
    """Installing is left to `.ci/run`, and so is the command that runs these tests."""
    program, *arguments = shlex.split(INSTALL.sub("", line))
    if program == "scipbenders":
        done = cli(*arguments)
    elif program == "mpiexec" and has_mpi:
        done = subprocess.run([MPIEXEC, *arguments[:2], *COMMAND, *arguments[3:]], capture_output=True, text=True)
    elif program == "python":
        done = subprocess.run([sys.executable, *arguments], capture_output=True, text=True)
    else:
        assert program in ("pytest", "mpiexec"), line
        return ""
    assert done.returncode == 0, (line, done.stderr)
    return done.stdout


@pytest.mark.parametrize("page", [page for page in PAGES if blocks_of(page)], ids=lambda page: page.name)
def test_the_examples_work(page, cli, capfd):
    namespace, output = {}, ""
    for language, code in blocks_of(page):
        if name := re.match(r"# (\w+\.\w+)\n", code):
            Path(name[1]).write_text(code)
        elif language == "python":
            exec(code, namespace)
            output = capfd.readouterr().out
        elif language == "sh":
            output = "".join(run_line(line, cli) for line in code.splitlines())
        else:
            assert language == "text"
            assert [line for line in code.splitlines() if line not in output] == [], output


@each_page
def test_the_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("reference.md", list(inspect.signature(scipbenders.solve).parameters)[1:]),
        ("method.md", Technique),
        ("performance.md", Technique),
    ],
)
def test_every_option_has_its_row(page, names):
    text = (ROOT / "docs" / page).read_text()
    assert [name for name in names if f"\n| `{name}` |" not in text] == []
