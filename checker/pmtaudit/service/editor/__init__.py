"""The curve editor's side of the server: what it draws, and what a reviewer's places give."""
