"""A student's attempts, and where they are kept."""
