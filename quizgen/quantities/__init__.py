"""One object per kind of value: it reads it, prints it and compares it."""
