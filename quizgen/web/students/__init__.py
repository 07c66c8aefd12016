"""What a student reaches through her own link."""
