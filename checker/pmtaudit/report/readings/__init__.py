"""The appendix of readings: as they stand on a field sheet, or else from the record."""
