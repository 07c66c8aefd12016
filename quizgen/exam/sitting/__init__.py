"""Sitting an exam: attempts, times, and the answers as they arrive."""
