"""Commands that make, follow up, search and export reports."""
