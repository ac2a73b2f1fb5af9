"""MPS files, free or fixed."""

from scipbenders.io.mps.reader import read_mps

__all__ = ["read_mps"]
