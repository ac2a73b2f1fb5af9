"""The kinds of model that the driver takes: a problem that is held in one piece, a `BlockModel` and a policy graph."""
