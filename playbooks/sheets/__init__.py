"""Checklists to and from spreadsheets, and the table reading that a roster shares."""
