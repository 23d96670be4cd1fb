"""Checking an answer: whether it is right, why it may be wrong, and in which line."""
