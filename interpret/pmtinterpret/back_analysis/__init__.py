"""Ground properties from the shape of the curve (5.3)."""
