"""Integer blocks under a master that is not binary, where cuts alone may leave a gap."""
