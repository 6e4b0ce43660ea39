"""The forms of the Incident Command System."""
