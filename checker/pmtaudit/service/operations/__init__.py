"""What the desk does with a submission, whichever route asked."""
