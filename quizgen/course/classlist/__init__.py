"""class.csv, and the last good list with which it is compared. `course.members` is the way in."""
