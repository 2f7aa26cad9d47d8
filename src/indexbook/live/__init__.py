"""Running a live index: locking its published past into a data folder, and one review from a sheet."""
