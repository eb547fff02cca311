"""From a table that has been found to the series of a test's readings."""
