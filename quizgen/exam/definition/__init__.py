"""What an exam is: its file, its frozen texts, the drawn sheets and their answer boxes."""
