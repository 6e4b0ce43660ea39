"""Taps and replies: the post that they answer, and what they mean under it."""
