"""State and entries, turned into documents."""
