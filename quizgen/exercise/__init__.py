"""From YAML to a frozen Exercise; drawing and solving it."""
