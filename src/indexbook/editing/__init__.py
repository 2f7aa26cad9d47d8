"""Changing a user's data folder: one command at a time, all of its files or none, and only the cells that differ."""
