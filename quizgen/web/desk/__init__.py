"""The instructor's pages for a course, and the site on which its students hand in."""
