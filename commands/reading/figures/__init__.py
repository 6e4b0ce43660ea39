"""What the spans of a report come to: one file for each kind of figure."""
