import csv
import json
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import COMMAND, ROOT

from scipbenders.benchmarks import store
from scipbenders.benchmarks.comparison import Comparison
from scipbenders.benchmarks.reporting import as_text
from scipbenders.benchmarks.store import Record
from scipbenders.benchmarks.suite import read_suite
from scipbenders.util.options import Technique

SUITE = """
peers = ["scip"]
seeds = [0, 1]

[[instance]]
name = "=small_50% & <b>"
family = "facility-location"
sites = 4
customers = 6

[[setting]]
name = "rule"
grid = { cut_rule = ["lifted", "mine:rule"] }
"""


def runs(path="results.json"):
    return json.loads(Path(path).read_text())["runs"]


def test_a_killed_suite_resumes_and_reports(cli):
    Path("suite.toml").write_text(SUITE)
    Path("mine.py").write_text("def rule(blocks):\n    return blocks.duals\n")
    with subprocess.Popen([*COMMAND, "bench", "suite.toml"], stderr=subprocess.PIPE, text=True) as process:
        next(line for line in process.stderr if line.startswith("[3/6]"))
        process.kill()
    before = runs()
    done = cli("bench", "suite.toml", "--report", "report")
    assert 3 <= len(before) < 6
    assert runs()[: len(before)] == before
    assert done.stderr.count("\n") == 6 - len(before)
    assert [run["status"] for run in runs()] == ["optimal"] * 6
    assert all(run["peak_mb"] > 10 and run["environment"]["scip"] for run in runs())
    assert "DISAGREEMENT" not in done.stdout

    assert r"=small\_50% \& \<b\> (seed 1)" in Path("report/report.md").read_text()
    assert r"=small\_50\% \& \textless{}b\textgreater{}" in Path("report/report.tex").read_text()
    assert {row["instance"] for row in csv.DictReader(Path("report/runs.csv").read_text().splitlines())} == {
        "'=small_50% & <b>"
    }
    assert Path("report/profile.pdf").read_bytes().startswith(b"%PDF")
    assert all(run["cpu_seconds"] >= 0 and run["root_bound"] <= run["objective"] + 1e-6 for run in runs())
    assert Path("report/profile.png").read_bytes().startswith(b"\x89PNG")

    Path("suite.toml").write_text(SUITE.replace("sites = 4", "sites = 5"))
    assert "another definition" in cli("bench", "suite.toml").stderr


def test_every_peer_agrees_on_a_model_and_on_smps_files(cli):
    cli("bench", "instances/facility.cip", "instances/bakery.cor", "--peers", "highs", "scip-benders")
    assert [run["objective"] for run in runs()] == pytest.approx([4903.357143] * 3 + [564.52] * 3, rel=1e-5)


def test_version_1_of_the_results_opens_whole(cli):
    shutil.copy(ROOT / "tests" / "results-version-1.json", "results.json")
    stored = runs()
    assert cli("bench").returncode == 0
    store.save(Path("again.json"), store.load(Path("results.json")))
    assert all(old.items() <= new.items() for old, new in zip(stored, runs("again.json"), strict=True))


@pytest.mark.parametrize(
    ("text", "cause"),
    [('{"format": "scipbenders-results", "version": 99}', "newer"), ("[1]", "not a scipbenders results")],
)
def test_a_foreign_results_file_is_left_alone(cli, text, cause):
    Path("results.json").write_text(text)
    assert cause in cli("bench", "instances/facility.mps").stderr
    assert Path("results.json").read_text() == text


def test_the_tables_have_means_over_seeds_and_name_what_they_leave_out():
    figures = {"objective": 100, "bound": 90, "optimality_cuts": 3, "feasibility_cuts": 1, "root_bound": 80}
    records = [Record("i", "a", k, "time_limit", 9, nodes=10 * k, cpu_seconds=k, seconds=9, **figures) for k in (1, 2)]
    text = as_text(Comparison([*records, Record("i", "b", 1, "optimal", 9, seconds=1)]))
    assert "i a 0 of 2 9.00 - 1.50 - 15 4 80 10.00%" in " ".join(text.split())
    assert "not every solver ran them: i (seed 2)" in text


def test_means_and_the_profile():
    times = {"a": [(1, "optimal"), (7, "optimal")], "b": [(3, "optimal"), (16, "time_limit")]}
    records = [
        Record(f"i{k}", solver, 0, status, 15, seconds=s)
        for solver in times
        for k, (s, status) in enumerate(times[solver])
    ]
    comparison = Comparison(records)
    assert [comparison.shifted_geometric_mean(solver) for solver in "ab"] == pytest.approx([3, 7])
    assert comparison.plot_profile().axes[0].lines[1].get_xydata()[:2].tolist() == [[1, 0], [3, 0.5]]


@pytest.mark.parametrize(
    ("other", "flagged"),
    [
        ({"status": "optimal", "objective": 100.00001, "bound": 100}, False),
        ({"status": "time_limit", "objective": 120, "bound": 90}, False),
        ({"status": "optimal", "objective": 101, "bound": 101}, True),
        ({"status": "time_limit", "objective": 99, "bound": 90}, True),
        ({"status": "infeasible"}, True),
        ({"status": "unbounded"}, True),
    ],
)
def test_disagreements_are_flagged(other, flagged):
    records = [Record("i", "a", 0, "optimal", 1, objective=100, bound=100), Record("i", "b", 0, time_limit=1, **other)]
    assert len(Comparison(records).disagreements()) == flagged


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("time_limit = ", "suite.toml"),
        ("timelimit = 3", "timelimit"),
        ("", "empty"),
        ('[[instance]]\nfamily = "tsp"', "tsp"),
        ('[[instance]]\nfamily = "network-design"\nnodes = "many"', "nodes"),
        ('[[instance]]\nfile = "gone.mps"', "gone.mps"),
        ('[[instance]]\nfile = "instances/facility.mps"\n[[setting]]\ncolour = 1', "colour"),
        ('[[instance]]\nfamily = "p-median"\nwithout = ["luck"]', "luck"),
        ('[[instance]]\nfamily = "p-median"\ngap = 2', "gap"),
        ('[[instance]]\nfamily = "p-median"\n[[setting]]\nmethod = "benders"', "benders"),
        ('[[instance]]\nfamily = "p-median"\n[[setting]]\nheuristic = "nowhere:guess"', "nowhere"),
        ('[[instance]]\nfamily = "p-median"\noptions = { workers = 0 }', "workers"),
    ],
)
def test_bad_suites(cli, text, cause):
    Path("suite.toml").write_text(text)
    done = cli("bench", "suite.toml")
    assert done.returncode == 2
    assert cause in done.stderr


def test_instances_have_their_own_options_and_peers_and_suites_share_a_report(cli):
    model = '[[instance]]\nfile = "instances/facility.mps"\n'
    Path("a.toml").write_text(
        model + 'peers = ["highs"]\ngap = 0.001\nwithout = ["in-out"]\noptions.disable = ["diving"]'
    )
    Path("b.toml").write_text('[[instance]]\nfile = "instances/bakery.cor"\npeers = ["highs-ipm"]\ntime_limit = 9')
    assert "bakery.cor" in cli("bench", "a.toml", "b.toml", "--time-limit", "20").stdout
    assert [(run["instance"], run["solver"], run["options"], run["gap_limit"]) for run in runs()] == [
        ("facility.mps", "default", {"disable": ["diving"]}, 0.001),
        ("facility.mps", "highs", None, 0.001),
        ("facility.mps without in-out", "default", {"disable": ["diving", "in-out"]}, 0.001),
        ("bakery.cor", "default", {}, 1e-6),
        ("bakery.cor", "highs-ipm", None, 1e-6),
    ]
    assert {(run["status"], run["time_limit"]) for run in runs()} == {("optimal", 20)}


def test_what_a_setting_disables_stays_off_in_an_ablation(tmp_path):
    path = tmp_path / "suite.toml"
    path.write_text('[[instance]]\nfamily = "p-median"\nwithout = ["in-out"]\n[[setting]]\ndisable = ["diving"]')
    suite = read_suite(path)
    disabled = [suite.for_one(instance).settings[0].options["disable"] for instance in suite.instances]
    assert disabled == [["diving"], ["diving", "in-out"]]


def test_the_shipped_suites_switch_off_every_technique():
    instances = [instance for path in (ROOT / "instances").glob("*.toml") for instance in read_suite(path).instances]
    assert {name for instance in instances for name in instance.options.get("disable", [])} == set(Technique)


def test_a_run_records_the_version_that_is_first_on_the_path(tmp_path, monkeypatch):
    (tmp_path / "highspy-0.1.dist-info").mkdir()
    (tmp_path / "highspy-0.1.dist-info/METADATA").write_text("Name: highspy\nVersion: 0.1\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert store.environment()["highspy"] == "0.1"
