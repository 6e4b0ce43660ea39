"""The rules of a storm."""
