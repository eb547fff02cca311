"""What an upload changes of those that came before it."""
