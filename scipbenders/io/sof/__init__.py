"""StochOptFormat (Dowson and Garcia 2020): a policy graph whose subproblems are in MathOptFormat."""

from scipbenders.io.sof.reader import is_sof, read_sof

__all__ = ["is_sof", "read_sof"]
