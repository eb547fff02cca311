"""From a record to the numerics and back."""
