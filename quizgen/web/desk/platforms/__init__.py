"""Reaching students through a learning platform or a web host."""
