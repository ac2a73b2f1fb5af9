"""Wires the layers into one solve, and keeps what outlives it. Start reading at `solve.py`, and then `run.py`."""
