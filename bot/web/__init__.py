"""The wall board and the API. Read-only."""
