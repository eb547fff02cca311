"""The standard's clause 5: from readings to characteristic values."""
