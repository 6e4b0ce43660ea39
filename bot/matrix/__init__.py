"""The Matrix adapter. Nothing outside this package knows Matrix."""
