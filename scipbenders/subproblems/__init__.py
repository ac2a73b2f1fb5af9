"""For a master point, the value of the blocks and their cuts. Knows nothing of the tree."""
