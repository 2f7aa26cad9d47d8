models:
  - name: int_extra_reviews
    description: >
      One row per index, day and kind of review that a change of its parent, or a split under price weighting, calls
      for.
