"""Results remembered for exactly as long as what they follow from is unchanged."""
