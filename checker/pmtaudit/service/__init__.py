"""The review desk: a web service that takes a submission to a signed decision."""
