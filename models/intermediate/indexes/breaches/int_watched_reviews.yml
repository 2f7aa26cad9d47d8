models:
  - name: int_watched_reviews
    config: {meta: {scope: index}}
    description: >
      One row per final review of an index that has a limit_tolerance, with the day on which the next one ends it.
