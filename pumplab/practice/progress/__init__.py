"""What the attempts add up to, and what to do next."""
