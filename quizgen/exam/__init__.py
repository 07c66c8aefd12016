"""The exam file, each student's variant, and the SQLite store."""
