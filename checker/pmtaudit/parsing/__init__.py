"""Encodings, numbers, units and dates, as every reader takes them."""
