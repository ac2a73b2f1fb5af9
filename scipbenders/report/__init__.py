"""Results, the log and plots. Knows nothing of SCIP."""
