"""The files that Moodle takes: quiz questions, grades and feedback."""
