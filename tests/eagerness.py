"""Small models end before some techniques would repay their work. With these values they set in at once."""

from scipbenders.algorithms.block_cuts import BlockCutParameters
from scipbenders.algorithms.coarse_start import CoarseStartParameters
from scipbenders.algorithms.regrouping import RegroupingParameters
from scipbenders.benders.plugins.heuristics.neighbourhoods import NeighbourhoodParameters
from scipbenders.benders.plugins.heuristics.plunging import PlungingParameters
from scipbenders.benders.plugins.heuristics.portfolio import PortfolioParameters
from scipbenders.benders.plugins.separators.rounded_cuts import RoundedCutParameters
from scipbenders.benders.plugins.stabilisation.centres import BandParameters
from scipbenders.benders.plugins.stabilisation.level import LevelParameters
from scipbenders.benders.plugins.stabilisation.trading import TradingParameters
from scipbenders.driver.phases.highs_heuristics import HighsHeuristicParameters
from scipbenders.subproblems.linear.lockstep import LockstepParameters

EAGER = (
    BlockCutParameters(few_integers=0, least_gain=0.0, branchings=0.1, worth_keeping=0.0, most_rounds=4),
    RegroupingParameters(fewest_thetas=2),
    NeighbourhoodParameters(few_integers=0, least_work=0.005, income=1.0, part_of_work=0.5),
    PlungingParameters(wide_gap=0.001, least_pause=0.005),
    PortfolioParameters(wide_gap=0.001),
    RoundedCutParameters(most_cuts=3),
    LevelParameters(batch_work=0.0, cuts_of_theta=4),
    TradingParameters(least_work=0.0),
    CoarseStartParameters(fewest_nonzeros=0, growth=3),
    BandParameters(narrowest=1, columns_of_step=4),
    HighsHeuristicParameters(work_before_rescue=0.02),
    LockstepParameters(fewest_blocks=2, work_of_lp=1e6),
)
