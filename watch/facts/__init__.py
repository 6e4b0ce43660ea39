"""Every kind of entry. Importing this registers them all."""

from watch.facts import chat, readiness, records

__all__ = ["chat", "readiness", "records"]
