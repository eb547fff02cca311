"""Values at places on the curve that someone has chosen. Nothing here changes the independent values."""
