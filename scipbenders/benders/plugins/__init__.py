"""All that only makes the method faster. Each follows a protocol of `benders/plug_ins.py`, as a user's does."""
