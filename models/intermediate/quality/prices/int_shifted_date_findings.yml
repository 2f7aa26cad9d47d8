models:
  - name: int_shifted_date_findings
    description: One row per way in which the dates of closes look wrong, such as a shift by a time zone.
