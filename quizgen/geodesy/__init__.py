"""Ellipsoids, and functions that have no closed form."""
