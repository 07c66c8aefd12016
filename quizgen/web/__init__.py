"""The sites, in rooms named for who uses them."""
