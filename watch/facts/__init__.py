"""Every kind of entry. Importing this registers them all."""

from watch.facts import centre, chat, forecasts, paperwork, read_backs, readiness, records, taps, withheld

__all__ = ["centre", "chat", "forecasts", "paperwork", "read_backs", "readiness", "records", "taps", "withheld"]
