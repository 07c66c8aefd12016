"""From answers and decisions to marks and grades."""
