"""Rosters and answers in; gradebooks and Moodle questions out."""
