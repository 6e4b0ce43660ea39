"""The stored log, its hash chain, the outbox and the kept files."""
