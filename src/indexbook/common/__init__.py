"""What every other part uses: errors, printing, DuckDB, the output folder and what a run may keep in it."""
