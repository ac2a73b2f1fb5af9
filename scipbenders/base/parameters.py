"""How the tuned numbers of a solve reach its components. They change its speed, and never its answer.

Each component declares a frozen dataclass beside its code, whose defaults were chosen on the models of
`docs/performance.md`. There, a *gap* is the incumbent's value less the bound. The *magnitude* is the sum of the
absolute terms of the objective, which may cancel in its value. *Work* is defined in `work.py`.
"""

from dataclasses import dataclass
from typing import TypeVar

Kind = TypeVar("Kind")


@dataclass(frozen=True)
class Parameters:
    """The parameters of those components that are not to run with their defaults."""

    given: tuple[object, ...] = ()

    def of(self, kind: type[Kind]) -> Kind:
        """Returns the last given parameters of this class, or else its defaults."""
        for parameters in reversed(self.given):
            if isinstance(parameters, kind):
                return parameters
        return kind()


@dataclass
class Gaps:
    """When a gap, or a gain in the bound, counts as small. The first four are fractions of the magnitude."""

    negligible: float = 1e-4
    tiny: float = 1e-3
    small: float = 0.01
    wide: float = 0.1  # a wider gap is taken to be the incumbent's fault
    least_gain: float = 0.02  # the fraction of the gap that a round must close to be worth repeating
    good_gain: float = 0.1  # the fraction of the gap that is worth dearer means


@dataclass
class Patience:
    """How long something is tried before it is given up."""

    tries: int = 3  # in a row without a gain, of something dear
    rounds_of_in_out: int = 5  # in a row without a gain, before the master's own point is separated
    rounds: int = 8  # in a row without a gain, of something cheap
    most_rounds: int = 50  # of a loop that gains a little every time
    work: float = 2.0  # without an incumbent, before a solver of the whole model is asked for one
    memory: float = 0.3  # the weight of the latest measurement in a running mean


@dataclass
class Thetas:
    """How many θ the master has. More θ mean fewer rounds of cuts, but a slower master."""

    several: int = 8  # from here on, a round of cuts is dear and moves the bound well
    in_tree: int = 20  # the fewest that the tree joins the root's θ down to
    in_level_method: int = 32  # each is a column in the dense algebra of the centre
    dense_work: float = 1.0  # an LP master has more, until its columns cubed are this many times a round's nonzeros
    many: int = 64  # beyond this, the cuts make every LP of the tree slow
    at_root: int = 256  # half as many for an LP master, and up to twice as many where a round is dear
    fill: float = 1.5  # θ are joined while a sum of cuts has at most this many times the entries of its parts


@dataclass
class Steps:
    """Where the stabilisations put their next point, as a fraction of the way from the inner to the outer one."""

    short: float = 0.25
    usual: float = 0.6
    growth: float = 1.25  # of the step after a success, and its inverse after a failure
    snap: float = 0.02  # nearer than this, a column takes the outer point's value, which keeps the point sparse
    misses: float = 0.15  # the fraction of inner points whose cuts may miss, before the nodes stop using them
    widest_centre: int = 600  # columns and equalities of a master, for the level method
    feasibility_cuts: int = 12  # the most in one round of the level method
    slack_price: float = 0.02  # its first price of slack, as a fraction of what capacity costs in the master


@dataclass
class Tree:
    """How the tree divides its work."""

    break_even_depth: float = 6.0  # here, fractional cuts may take as much work as SCIP; deeper down, less
    least_hit_rate: float = 0.4  # the fraction of rounds that must find cuts, for every node to get one
    gain_for_more: float = 0.4  # of the gap; after a round that might close so much, the node gets another
    strong_branching: float = 0.4  # the work that it may take before it has to keep in step with the nodes
    many_integers: int = 100  # with more, strong branching and SCIP's separators cost more than they save
    few_integers: int = 12  # the tree over so few is done before block cuts or neighbourhoods could pay
    stored_nonzeros: int = 300_000  # the store is multiplied by x several times at every node
    fewest_stored: int = 50_000  # nonzeros, where the blocks give a cut as soon as a larger store would


@dataclass
class Heuristics:
    """What the search for good solutions may spend."""

    cheap: float = 0.02  # the fraction of all work for each heuristic
    dear: float = 0.1  # the same for a neighbourhood search
    wide_gap: float = 0.05  # of the magnitude; the fractions grow in proportion to the gap
    most_need: float = 5.0  # times the usual fractions, at the widest gaps
    without_incumbent: float = 8.0  # the factor on them until there is an incumbent
    reward: float = 3.0  # times the fraction of the gap that a heuristic has closed, times all work
    work_of_neighbourhood: float = 0.3  # at least; a long solve allows more
    first_neighbourhood: float = 0.5  # its free columns, over the columns that are in use
    fixed_at_once: float = 0.4  # by a dive, as a fraction of the sum of the fractional parts


@dataclass
class BlockCutting:
    """The search for rounded rows in the blocks."""

    least_gain: float = 0.06  # the fraction of the gap that a round of rows must close
    branchings: float = 2.0  # that a round must be worth
    worth_keeping: float = 0.1  # the fraction of the gap that all rounds must close, since the rows slow every LP
    most_rounds: int = 40
    rounds_of_cuts: int = 15  # after each round of rows, at least
    cuts: int = 90  # the same, which matters where the θ are few
    searched_blocks: int = 3
    watched_blocks: int = 50  # these decide which rows are still of use
    longest_sum: int = 8  # of rows
    most_entries: int = 6_000  # in the sums of one length
    growth: float = 1.5  # new rows and entries in one round, for each that the block has


@dataclass
class Subproblems:
    """Which short cuts a family of blocks gets."""

    slack_price: float = 20.0  # the first big M, over the largest cost
    highest_first_price: float = 1e3  # the same; degenerate duals rise to M, and would give ill-scaled cuts
    penalty_step: float = 100.0  # from the ordinary costs to the first cap on a penalty, and from cap to cap
    wide: int = 4  # columns per row, from which they are sifted
    fewest_to_sift: int = 200  # columns
    bound_rows: float = 0.2  # the least fraction of rows on one column that is worth turning into bounds
    probes: int = 16  # blocks on which a basis is tried first
    shared_duals: int = 96  # how many are kept
    useless_error: float = 0.25  # shared duals that miss this fraction of the blocks' values spare no LP
    useless_gaps: float = 10.0  # nor do those that miss so many times the gap
    basis_pivots: int = 40  # what it costs to save, load and factorise a basis
    call_of_lp: float = 2.5  # what a small LP takes with the handling of its result, over what the solver takes
    work_of_batch: float = 0.3  # at least, so that the master's part of a round stays small beside it
    lockstep_rows: int = 64  # at most
    lockstep_blocks: int = 32  # at least
    ascent_steps: int = 15  # of the quasi-Newton method on a transportation block
    node_sets: int = 600  # from which cutset inequalities are first made
    cutsets: int = 20  # in one round
    rounded: int = 4  # inequalities are rounded, for each that may be added
    roundings: int = 20  # that are added in all, for each inequality that is known
    minimum_cuts: int = 4  # in one round


@dataclass
class Rivals:
    """How method `auto` divides the seconds between the tree and the solvers of the whole model."""

    turn: float = 0.25
    head_start: float = 2.0  # of the tree
    usual: float = 0.05  # the solver's fraction of the tree's time
    under_doubt: float = 6.0  # the same, where the structure speaks against Benders
    grace: float = 10.0  # beyond the expected time, before a solver's first bound is overdue
    closing_of_lp: float = 0.9  # of the gap at half the time; with more, the tree has stalled. On a MIP it is a half
    nonzeros_per_second: float = 50_000  # that a solver can be expected to finish with
    small_model: int = 50_000  # nonzeros
    first_look: float = 0.75  # for the second solver, on an LP or a small MIP: it often ends an easy model at once
    leader: float = 12.0  # on an LP, the time of the likelier method over that of the other


@dataclass
class Spreading:
    """When spare cores are taken on, and how the blocks are divided among processes."""

    delay: float = 1.0  # seconds from the call, before which no process is started for them
    long_round: float = 0.02  # seconds; shorter rounds of blocks gain nothing from more processes
    relearning: float = 4.0  # seconds that small blocks must have taken in all, before they are spread
    lone_block: int = 2_000  # nonzeros, from which a block can be solved apart from its family at little cost
    crowd: int = 32  # blocks per process; so many that share their duals stay together, and even out by themselves
    lots: int = 16  # for each process, at most
    made_lot: int = 100_000  # nonzeros, at which a lot of blocks that are made on demand is full
    least_gain: float = 0.05  # the fraction of a round that moving a lot must save
    most_size: float = 1.15  # a process takes lots that were made on demand up to this multiple of the mean size
    joined: int = 500_000  # nonzeros of such blocks, which one process may put together where only that helps


@dataclass
class Nesting:
    """Programs of many stages."""

    paths: int = 6  # in one forward pass, for each process
    solved_outcomes: int = 2  # at least, at each state of a sampled pass, where the outcomes share their duals
    gaining: float = 0.5  # while a smaller fraction of the cuts gains anything, more outcomes are solved
    shared_duals: int = 400  # how many a node keeps
    spare_rows: int = 20  # cuts that a stage's LP keeps beyond those that can be tight at once
    far: float = 1e3  # times the largest side or bound: how far out the ray of an unbounded stage is first followed
    simulated: int = 2_000  # paths for an estimate
    simulating: float = 0.1  # the fraction of a time limit that is kept for them
    stall: float = 1e-3  # without a time limit, the relative gain of the bound that counts as none
    sharing: float = 0.5  # the LPs of a whole pass over those of a sampled one, from which `auto` may nest an SMPS file
    branching: float = 5.0  # outcomes per stage; with fewer, the extensive form is solved sooner unless it is large
    small_tree: int = 10_000  # nonzeros of the extensive form
    large_tree: int = 500_000


RIVALS, SPREADING, NESTING = Rivals(), Spreading(), Nesting()
GAPS, PATIENCE, THETAS, STEPS, TREE = Gaps(), Patience(), Thetas(), Steps(), Tree()
HEURISTICS, BLOCK_CUTS, SUBPROBLEMS = Heuristics(), BlockCutting(), Subproblems()
