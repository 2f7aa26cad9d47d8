models:
  - name: int_pending_event_findings
    description: One row per event that goes ex after the last price and by a pro forma review. `export` repeats them.
