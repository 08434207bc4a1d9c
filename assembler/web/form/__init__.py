"""The deal's form, derived from the deal model and the library, and its live preview."""
