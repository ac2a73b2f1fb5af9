"""Wires the layers into one solve, and keeps what outlives it. Start reading at `run.py`."""
