"""The simulator, sample files and helpers that the tests share."""
