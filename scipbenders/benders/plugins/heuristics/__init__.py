"""Where to look for good solutions."""
