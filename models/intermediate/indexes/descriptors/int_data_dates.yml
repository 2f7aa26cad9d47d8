models:
  - name: int_data_dates
    description: >
      One row per data date and descriptor that an index or a parent built by rule may need on it, or its costs. It follows from the
      calendars alone, so it is known before the parents are.
