"""The result of an audit, and a reviewer's decisions on it."""
