"""One module for each format, which registers it.

All are imported at the first file. Each imports its reader only when called, so that `check` starts quickly.
"""
