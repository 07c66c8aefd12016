"""What every room of the site shares: the frame of a page, its guards and its server."""
