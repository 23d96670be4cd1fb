"""Exercises and questions as a student meets them. These join the floors below."""
