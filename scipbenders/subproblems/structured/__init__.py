"""Faster oracles for the blocks whose structure is recognised."""
