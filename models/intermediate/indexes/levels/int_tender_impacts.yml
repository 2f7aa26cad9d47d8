models:
  - name: int_tender_impacts
    description: >
      One row per tender offer and index or parent that holds the security: what the later factor adds to that day's
      price return.
