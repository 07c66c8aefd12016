"""The files that Canvas takes."""
