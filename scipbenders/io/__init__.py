"""Files and SCIP models into problems, and back."""
