"""Chat commands, one family to a file."""
