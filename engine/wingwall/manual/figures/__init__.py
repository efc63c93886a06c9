"""Figures: first as data, which can be compared, and then as drawings."""
