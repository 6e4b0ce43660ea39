"""Every kind of entry. Importing this registers them all."""

from watch.facts import attention, centre, chat, forecasts, paperwork, read_backs, readiness, records, taps, withheld

__all__ = [
    "attention",
    "centre",
    "chat",
    "forecasts",
    "paperwork",
    "read_backs",
    "readiness",
    "records",
    "taps",
    "withheld",
]
