"""Readers and writers. A format knows no rule."""
