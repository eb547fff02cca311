"""A run's results as text, JSON, JUnit, SARIF, GitHub annotations or CSV. Each is written as the results come."""
