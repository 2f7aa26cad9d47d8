models:
  - name: int_review_dates
    description: >
      One row per index and review that it, or one of its bases, states by date.
