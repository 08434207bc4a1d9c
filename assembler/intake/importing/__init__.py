"""A user's own form as a clause library, in its own words."""
