"""Other people's documents: read, audited, and imported as a clause library."""
