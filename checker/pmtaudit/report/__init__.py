"""The audit report and the standard's test report, as HTML and PDF."""
