"""Declarative rules: their file format, their loading, and their application to facts."""
