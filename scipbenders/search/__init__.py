"""The master and the ways to search it. Knows nothing of how a cut was computed."""
