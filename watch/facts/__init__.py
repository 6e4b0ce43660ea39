"""Every kind of entry. Importing this registers them all."""

from watch.facts import chat, paperwork, readiness, records

__all__ = ["chat", "paperwork", "readiness", "records"]
