"""Checklists, plans and drill scenarios: the YAML, its models and its loader."""
