"""What Moodle's gaps need: numbers that it can read, and feedback that it need not typeset."""
