"""The kinds of model that the driver takes. `interface.py` says what each must be able to do."""
