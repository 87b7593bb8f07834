"""What a field crew takes along: printed sheets, and files for a phone."""
