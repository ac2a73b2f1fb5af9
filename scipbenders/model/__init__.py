"""Models as arrays. Knows nothing of Benders."""
