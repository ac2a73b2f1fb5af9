"""Imports run one way, as docs/architecture.md says."""

import ast
import re
from graphlib import TopologicalSorter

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


def imported_modules(path, modules):
    """Every import counts, also one inside a function or under TYPE_CHECKING."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            for alias in node.names:
                submodule = f"{node.module}.{alias.name}"
                yield submodule if submodule in modules else node.module


def test_no_files_import_each_other():
    modules = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in PACKAGE.rglob("*.py")
    }
    imports = {name: set(imported_modules(path, modules)) & modules.keys() for name, path in modules.items()}
    order = list(TopologicalSorter(imports).static_order())  # a cycle raises an error that names its files
    assert order.index("scipbenders.benders.cuts") < order.index("scipbenders.api")
