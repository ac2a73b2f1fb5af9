"""Small models end before some techniques would repay their work. With these values they set in at once."""

from scipbenders.base import parameters


def make_eager(monkeypatch):
    for group, name, value in (
        (parameters.TREE, "few_integers", 0),
        (parameters.BLOCK_CUTS, "least_gain", 0.0),
        (parameters.BLOCK_CUTS, "branchings", 0.1),
        (parameters.BLOCK_CUTS, "worth_keeping", 0.0),
        (parameters.BLOCK_CUTS, "most_rounds", 4),
        (parameters.THETAS, "in_tree", 2),
        (parameters.HEURISTICS, "work_of_neighbourhood", 0.005),
        (parameters.HEURISTICS, "dear", 1.0),
        (parameters.HEURISTICS, "wide_gap", 0.001),
        (parameters.SUBPROBLEMS, "cutsets", 3),
        (parameters.SUBPROBLEMS, "work_of_batch", 0.0),
        (parameters.PATIENCE, "work", 0.02),
        (parameters.SUBPROBLEMS, "lockstep_blocks", 2),
        (parameters.SUBPROBLEMS, "call_of_lp", 1e6),
    ):
        monkeypatch.setattr(group, name, value)
