models:
  - name: int_review_schedules
    description: >
      One row per index or parent built by rule that has a calendar of reviews, with the settings of that calendar.
