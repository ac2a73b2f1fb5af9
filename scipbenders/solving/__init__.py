"""Wires the layers into one solve."""
