"""What every method shares: types, line fits and noise."""
