"""Tells which techniques have really done something in a solve."""

import pkgutil

from pyscipopt import SCIP_RESULT

from scipbenders.base.options import Technique

# For each technique a function, and what its answer and its arguments look like when the technique is at work.
EVIDENCE = {
    Technique.PRESOLVE: ("presolve.removal:Removal.undo_point", lambda *_: True),
    Technique.INTEGER_BLOCKS: ("border.finder:BorderFinder.best", lambda border, *_: border.has_integers.any()),
    Technique.LINKING_COLUMNS: ("border.separators:_separator", lambda columns, *_: columns.any()),
    Technique.LINKING_ROWS: ("reformulation.linking_rows:SplitLinkingRows.undo_point", lambda *_: True),
    Technique.BOUND_ROWS: ("oracles.linear.bound_rows:BoundRows.restored", lambda *_: True),
    Technique.LEVEL_SET: ("search.strategies.level:LevelSet.next_cuts", lambda cuts, *_: cuts is not None),
    Technique.IN_OUT: ("search.strategies.in_out:_Core.trials", lambda points, *_: len(points) > 1),
    Technique.VARIABLE_BOUNDS: ("decomposition.strengthen:_Links.absorb_rows", lambda new, _, old: new is not old),
    Technique.IMPLIED_BOUNDS: ("decomposition.strengthen:_Links.switches", lambda switches, *_: switches is not None),
    Technique.CLOSED_FORM: ("oracles.structured.knapsack:KnapsackOracle.evaluate", lambda *_: True),
    Technique.SHARED_DUALS: ("oracles.linear.dual_pool:DualPool.best", lambda *_: True),
    Technique.BUNCHING: ("oracles.linear.bunching:Bunching.settle", lambda bunch, *_: bunch and len(bunch.members)),
    Technique.OWN_BASES: ("oracles.linear.warm_starts:WarmStarts.before", lambda _, starts, *__: starts._loaded),
    Technique.MEAN_SCENARIO: ("search.master:Master.formulation", lambda _, master: master.mean is not None),
    Technique.SIFTING: ("oracles.linear.elastic:ElasticLp._price_in", lambda added, *_: added),
    Technique.CUTSETS: ("oracles.structured.cutsets:CutsetOracle._violated", lambda cuts, *_: len(cuts)),
    Technique.LAGRANGIAN: ("oracles.structured.lagrangian:_DualFunction.ascend", lambda *_: True),
    Technique.TIGHTENING: ("search.evaluator:tightened", lambda new, _, old: new is not old),
    Technique.GROUPING: ("oracles.cuts:Cuts.summed", lambda *_: True),
    Technique.FRACTIONAL_CUTS: (
        "search.handler:BendersHandler._separate",
        lambda result, *_: result == SCIP_RESULT.SEPARATED,
    ),
    Technique.LOCAL_SEARCH: ("search.heuristics:Heuristics._descend", lambda new, _, old: new is not old),
    Technique.BLOCK_CUTS: ("oracles.projection.rows:BlockRows.added_to", lambda *_: True),
    Technique.LOCKSTEP: ("oracles.linear.lockstep:Lockstep.settle", lambda answer, *_: len(answer[0])),
    Technique.EQUAL_BLOCKS: ("solving.decomposition:with_twins_merged", lambda new, old: new is not old),
    Technique.DIVING: ("search.heuristics:dive", lambda x, *_: x is not None),
}

# Small models end before these techniques would repay their work. With these values they set in at once.
EAGERNESS = {
    "search.strong_root._FEW_COLUMNS": 0,
    "search.strong_root._WORTH_KEEPING": 0,
    "search.strong_root._BRANCHINGS": 0.1,
    "search.strong_root._MOST_ROUNDS": 4,
    "search.regrouping._FEWEST_THETAS": 2,
    "search.evaluator._PATIENCE": 0.02,
    "oracles.linear.lockstep._FEWEST_MEMBERS": 2,
    "oracles.linear.lockstep.Lockstep.beats": lambda *_: True,
}


def make_eager(monkeypatch):
    for path, value in EAGERNESS.items():
        monkeypatch.setattr(f"scipbenders.{path}", value)


def spy_on_techniques(monkeypatch):
    """A set to which each technique is added when it is seen at work."""
    triggered = set()

    def spy_on(technique, path, is_at_work):
        owner, _, name = path.replace(":", ".").rpartition(".")
        owner = pkgutil.resolve_name(f"scipbenders.{owner}")
        function = getattr(owner, name)

        def spy(*arguments, **keywords):
            answer = function(*arguments, **keywords)
            if is_at_work(answer, *arguments):
                triggered.add(technique)
            return answer

        monkeypatch.setattr(owner, name, spy)

    for technique, (path, is_at_work) in EVIDENCE.items():
        spy_on(technique, path, is_at_work)
    return triggered
