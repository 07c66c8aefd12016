"""Practice, which needs no exam and no account."""
