"""What one solve leaves for a later one, in memory or on disk. Start reading at `interface.py`."""
