models:
  - name: int_index_events
    config: {meta: {scope: index}}
    description: >
      One row per row of int_index_changes, with the security's shares and weight before and after all of that day's
      events.
    columns:
      - name: weight_after
        description: On a review date, before the review.
