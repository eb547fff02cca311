"""The published JSON Schemas and the built-in rule sets."""
