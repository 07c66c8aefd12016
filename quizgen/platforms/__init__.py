"""What learning platforms take and give."""
