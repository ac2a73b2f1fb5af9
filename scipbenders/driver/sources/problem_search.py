"""The tries at a problem that is held in one piece: its search, its remedies, and the evidence for its verdicts."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import partial

from scipbenders.algorithms.integer_blocks.loop import GapStaysOpen
from scipbenders.algorithms.root import SeemsInfeasible
from scipbenders.benders.plugins.cut_rules import NeedsModelAsStated
from scipbenders.benders.relaxation import UnboundedMaster
from scipbenders.benders.search import NoFiniteBound
from scipbenders.driver.findings import Conclusion, Leftovers, SolvedBy
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import verdict
from scipbenders.driver.phases.hand_over import MonolithicSolve
from scipbenders.driver.phases.pipeline import through_the_phases
from scipbenders.driver.questions.conflict import conflict_of_own_subproblems
from scipbenders.driver.questions.evidence import Evidence
from scipbenders.driver.questions.plan_by_plan import rank_plan_by_plan
from scipbenders.driver.questions.rays import find_ray
from scipbenders.driver.retries import Remedies, Retry, solve_with_retries, with_far_limits, with_safer_settings
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.any_model import first_stage_of, whole_problem, without_costs
from scipbenders.report.conflict import Conflict
from scipbenders.report.log import logger
from scipbenders.structure.partition.finder import FEW_INTEGERS
from scipbenders.transform.far_limits import FarLimitReached, LinkingRowBinds
from scipbenders.transform.huge_integers import HugeIntegers
from scipbenders.transform.step import Reformulation
from scipbenders.transform.valid_rows import WithValidRows
from scipbenders.util.clock import Status, Stop
from scipbenders.util.errors import InputError, NumericalTrouble, SolveError
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress


class ProblemSearch:
    """Takes an instance through the phases, or straight to a solver if the method is direct, until a try concludes."""

    def __init__(
        self,
        instance: Instance,
        progress: Progress,
        warm_start: WarmStart,
        solved_by: SolvedBy,
        leftovers: Leftovers,
        may_hand_over: bool,
    ) -> None:
        """`may_hand_over` is false if the user has named the method, which a remedy must then keep if it can."""
        self._instance = instance
        self._progress = progress
        self._warm_start = warm_start
        self._solved_by = solved_by
        self._leftovers = leftovers
        self._may_hand_over = may_hand_over

    def run(self, needs_evidence: bool = True) -> Conclusion:
        """Without `needs_evidence`, `infeasible` is only the search's word."""
        remedies: Remedies = {
            LinkingRowBinds: self._with_shares,
            FarLimitReached: with_far_limits,
            NeedsModelAsStated: self._with_model_as_stated,
            HugeIntegers: self._with_huge_integers_relaxed,
            NumericalTrouble: self._past_the_trouble,
            GapStaysOpen: self._past_the_duality_gap,
            NoFiniteBound: self._for_any_solution,
            SeemsInfeasible: self._without_costs_first,
        }
        confirm = self._confirm_infeasible if needs_evidence else None
        options = replace(self._instance.options, may_ask_without_costs=not self._instance.statement.subproblems)
        return solve_with_retries(self._search, options, remedies, confirm)

    # The ways that a try can go.

    def _search(self, options: Options) -> Conclusion:
        if options.method == "direct":
            return self._directly(options)
        instance = self._instance.with_options(options)
        return Conclusion(
            through_the_phases(instance, self._progress, self._warm_start, self._solved_by, self._leftovers)
        )

    def _directly(
        self, options: Options, why: str | None = None, reformulation: Reformulation | None = None
    ) -> Conclusion:
        instance = self._instance.with_options(options)
        MonolithicSolve(instance, self._progress, self._solved_by, self._leftovers, reformulation).run(why)
        return Conclusion(verdict(self._progress))

    def _plan_by_plan(self, options: Options) -> Conclusion:
        def solve_box(instance: Instance, progress: Progress) -> Conclusion:
            return self._aside(instance, progress, self._solved_by).run()

        return rank_plan_by_plan(self._instance.with_options(options), self._progress, solve_box)

    def _search_unless_infeasible(self, options: Options) -> Conclusion:
        """Without costs, the cuts soon prove a model infeasible. With them, its bound can creep up for ever."""
        instance = self._instance
        costless = instance.on_the_side(without_costs(instance.model, instance.clock), options)
        trial = self._progress.on_the_side(options.gap)
        trial.unit = 1.0
        try:
            with suppress(SolveError), self._progress.timing("evidence"):
                conclusion = self._aside(costless, trial, SolvedBy(options.method)).run()
                if conclusion.status is Status.INFEASIBLE:
                    self._progress.bound = self._progress.proved_bound = -math.inf
                    return conclusion
        finally:
            self._progress.counts.add(trial.counts)
        return self._search(options)

    def _unbounded_unless_infeasible(self, options: Options) -> Conclusion:
        """The tree or a solver has found no finite bound. Either may have set limits aside that the other has kept."""
        self._progress.bound = -math.inf
        evidence = self._evidence(options)
        if not evidence.has_costs:  # nothing can fall without limit
            return Conclusion(Status.INFEASIBLE)
        with self._progress.timing("evidence"):
            ray = find_ray(self._instance.with_options(options))
            if ray is None and not options.keeps_far_limits:
                raise FarLimitReached
            if not self._progress.incumbent and evidence.any_solution() is None:
                return Conclusion(Status.INFEASIBLE)
            if ray is None:
                ray = evidence.ray_through_side_constraints()
        if ray is None:
            raise NumericalTrouble("the model seemed unbounded, but no ray was found that proves it")
        return Conclusion(Status.UNBOUNDED, ray=ray)

    # The remedies.

    def _with_shares(self, options: Options, _: Exception) -> Retry:
        logger.info("a linking row binds after all, so the solve starts again with it")
        return Retry(options.with_all_linking_rows())

    def _with_model_as_stated(self, options: Options, _: Exception) -> Retry:
        self._instance.note(
            "the cut rule is given the model's own rows and the stated master, so presolve, equal-blocks, block-cuts"
            ' and the search for a better master are off; master="auto" allows them all'
        )
        return Retry(replace(options, rule_sees="stated"))

    def _with_huge_integers_relaxed(self, options: Options, found: Exception) -> Retry:
        assert isinstance(found, HugeIntegers)
        self._instance.note(
            "integer columns with values of 1e8 or more were solved for as continuous ones, and then rounded"
        )
        self._progress.bound = self._progress.proved_bound
        return self._without_one_tree(replace(options, huge_integers=found.columns))

    def _past_the_trouble(self, options: Options, trouble: Exception) -> Retry:
        """Tries safer settings. If those have failed too, the cause may be that the model is infeasible."""
        if self._has_used_budget_row(options):
            return self._without_budget_row(options)
        try:
            return with_safer_settings(options, trouble, self._progress, self._warm_start, self._instance.note)
        except SolveError:
            may_be_infeasible = not (self._progress.incumbent or self._instance.statement.subproblems)
            if may_be_infeasible and self._evidence(options).conflict_by_multipliers():
                return Retry(options, lambda _: Conclusion(Status.INFEASIBLE))
            raise

    def _past_the_duality_gap(self, options: Options, gap: Exception) -> Retry:
        """Goes on with the whole model. A tree that the user asked for goes on as a tree if it can, or else stops."""
        searched = self._leftovers.reformulation
        assert isinstance(gap, GapStaysOpen) and searched
        if self._may_hand_over:
            with_cuts = searched.then(WithValidRows(searched.problem, *gap.rows))
            return Retry(
                replace(options, method="auto"), partial(self._directly, why=str(gap), reformulation=with_cuts)
            )
        if whole_problem(self._instance.model).integer.sum() > FEW_INTEGERS:
            self._instance.note(f"{gap}; method auto would finish on the whole model")
            raise Stop(Status.GAP_OPEN)
        self._instance.note(f"{gap}, so the tree went on with their integer columns in the master")
        return Retry(options.without(Technique.INTEGER_BLOCKS))

    def _for_any_solution(self, options: Options, reason: Exception) -> Retry:
        if self._has_used_budget_row(options):  # a block may gain without limit in that row, which does no harm
            return self._without_budget_row(options)
        instance = self._instance
        if instance.statement.subproblems:  # a function may begin to rise beyond any point at which it has been called
            raise InputError("the master stays unbounded with the cuts of your subproblem: bound the master's columns")
        searched = self._leftovers.reformulation.model if self._leftovers.reformulation else instance.model
        if isinstance(reason, UnboundedMaster) and first_stage_of(searched).side:  # which may yet forbid the ray
            instance.note("the relaxation is unbounded, so the model was handed to plain SCIP")
            return self._without_one_tree(replace(options, method="direct"))
        return Retry(options, self._unbounded_unless_infeasible)

    def _without_costs_first(self, options: Options, _: Exception) -> Retry:
        logger.info("no point without slack has been found, so a search without costs asks whether there is one")
        return Retry(replace(options, may_ask_without_costs=False), self._search_unless_infeasible)

    def _has_used_budget_row(self, options: Options) -> bool:
        setup = self._leftovers.setup
        return bool(options.uses(Technique.BUDGET_ROW) and setup and setup.decomposition.budget)

    def _without_budget_row(self, options: Options) -> Retry:
        logger.info("the budget row gave trouble in the master, so the solve starts again with it as a linking row")
        self._progress.bound = self._progress.proved_bound
        self._warm_start.distrust()
        return Retry(options.without(Technique.BUDGET_ROW))

    def _without_one_tree(self, options: Options) -> Retry:
        """Under these options no tree branches on all integer columns, so alternatives must be found plan by plan."""
        if self._progress.seeks_alternatives:
            return Retry(options, self._plan_by_plan, keeps_way=True)
        return Retry(options)

    # The evidence.

    def _confirm_infeasible(self, options: Options) -> Conflict:
        with self._progress.timing("evidence"):
            if self._instance.statement.subproblems:
                return conflict_of_own_subproblems(self._leftovers.store)
            return self._evidence(options).confirm_infeasible()

    def _evidence(self, options: Options) -> Evidence:
        def solve(instance: Instance, progress: Progress) -> Conclusion:
            return self._aside(instance, progress, SolvedBy(instance.options.method)).run(needs_evidence=False)

        was_direct = self._solved_by.method == "direct"
        return Evidence(self._instance.with_options(options), self._progress, self._leftovers, was_direct, solve)

    def _aside(self, instance: Instance, progress: Progress, solved_by: SolvedBy) -> "ProblemSearch":
        """Returns the search of an instance that is derived from this one. It starts cold."""
        return ProblemSearch(instance, progress, WarmStart(), solved_by, Leftovers(), self._may_hand_over)
