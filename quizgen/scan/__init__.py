"""Handwritten answer pages in."""
