"""Folders, archives, saving, and the limits on size."""
