"""Verdicts, follow-through, mistakes, copy flags and statistics."""
