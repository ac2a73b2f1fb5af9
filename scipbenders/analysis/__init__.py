"""What is worked out by many solves: why a model is infeasible."""
