"""The rules of incidents and the operations centre."""
