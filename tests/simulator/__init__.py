"""Drives the real bot from one seed, in virtual time, against a faulty fake homeserver. See docs/simulator.md."""
