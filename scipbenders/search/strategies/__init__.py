"""The ways to choose the next point at the root."""
