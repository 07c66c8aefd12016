"""Figures within texts, for browsers and paper."""
