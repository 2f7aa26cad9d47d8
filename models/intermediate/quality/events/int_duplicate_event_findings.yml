models:
  - name: int_duplicate_event_findings
    description: One row per event that seems to be listed twice.
