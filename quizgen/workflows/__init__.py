"""Whole jobs on an exam's folder, shared by the commands and the site."""
