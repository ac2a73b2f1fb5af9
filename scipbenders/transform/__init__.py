"""Reversible changes to a model. Knows nothing of the search or the oracles."""
