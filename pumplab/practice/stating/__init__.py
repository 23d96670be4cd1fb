"""Stating a problem: an author's symbols and steps, and what they come to for one set of numbers."""
