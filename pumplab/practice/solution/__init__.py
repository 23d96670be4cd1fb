"""The worked solution of an exercise."""
