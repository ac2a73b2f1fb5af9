"""What every layer needs: errors, array helpers, limits and options."""
