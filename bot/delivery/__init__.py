"""The courier's parts."""
