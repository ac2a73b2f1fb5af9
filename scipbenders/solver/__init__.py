"""Wires the layers into one solve. Start reading at `stages.py`."""
