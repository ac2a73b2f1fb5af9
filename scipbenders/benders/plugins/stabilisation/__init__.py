"""Where to solve the blocks next."""
