"""Spreadsheet files: their cells, and whatever makes a sheet look other than its cells."""
