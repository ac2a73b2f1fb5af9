"""How small a number must be to count as zero, and how large an array may grow. Each has one meaning everywhere."""

FEASIBILITY_TOLERANCE = 1e-6  # SCIP's: what a row, a bound or an integer column may be off by
LP_NOISE = 1e-7  # what an LP solver may leave in a value or a dual that should be zero
SLACK_TOLERANCE = 2 * LP_NOISE  # more slack makes a block infeasible; it is inside the tolerance of the final check
LP_TOLERANCE = 1e-8  # what our LP solvers are asked for
NOISE = 1e-9  # relative to the terms of a sum; differences below it mean nothing
ROUNDING = 1e-12  # relative; what is left when the terms of a long sum should have cancelled
LAST_DIGITS = 1e-15  # relative; the error of a few multiplications
TINY = 1e-30  # stands in for zero as a divisor
WIDE_SPAN = 1e6  # of numbers that one LP can still tell apart
HUGE = 1e9  # beside such a number, ordinary ones drown in rounding
ENDLESS = 1e12  # a bound beyond this is of no use to an LP
SOLVER_INFINITY = 1e19  # a solver reports anything beyond this as infinite

SMALL_TABLE = 20_000  # numbers; so few are quicker in a dense array, even if most are zero
LARGEST_TABLE = 2_000_000  # numbers in a cache or a temporary array
ONE_THREAD = 250_000  # multiplications in a dense product; for more, BLAS would wake all cores
