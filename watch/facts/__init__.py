"""Every kind of entry. Importing this registers them all."""

from watch.facts import chat, forecasts, paperwork, readiness, records

__all__ = ["chat", "forecasts", "paperwork", "readiness", "records"]
