"""A review, written out for people and for programs."""
