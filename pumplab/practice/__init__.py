"""Exercises and questions that check themselves and name the mistake behind a wrong answer."""
