models:
  - name: int_parent_review_dates
    description: >
      One row per parent built by rule and review that takes place.
