"""The formula language: parse once, evaluate over numpy arrays, typeset."""
