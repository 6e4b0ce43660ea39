"""The machinery under the rules: entries, the picture that they fold into, and the desk that drafts more."""
