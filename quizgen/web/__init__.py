"""Practice, hand-in and review in the browser."""
