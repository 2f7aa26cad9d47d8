models:
  - name: stg_load_notices
    description: One row per notice that the loader left about a file it accepted. These join the data quality findings.
  - name: stg_since
    description: One row with the date of the variable `since`, or no row in a run of the whole history.
