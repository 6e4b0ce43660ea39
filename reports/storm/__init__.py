"""The documents about a storm."""
