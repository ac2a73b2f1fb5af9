"""Imports run one way, as docs/architecture.md says."""

import ast
import re

from conftest import ROOT

PACKAGE = ROOT / "scipbenders"


def imported_layers(folder):
    for path in (PACKAGE / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("scipbenders."):
                yield node.module.split(".")[1]


def test_each_folder_imports_what_the_architecture_page_says():
    rows = re.findall(r"(?m)^\| `(\w+)/` \|.*\|(.*)\|$", (ROOT / "docs" / "architecture.md").read_text())
    documented = {folder: set(re.findall(r"`(\w+)`", uses)) for folder, uses in rows}
    assert documented.keys() == {path.parent.name for path in PACKAGE.glob("*/__init__.py")}
    earlier = set()
    for folder, uses in documented.items():
        assert set(imported_layers(folder)) - {folder} == uses <= earlier, folder
        earlier.add(folder)
