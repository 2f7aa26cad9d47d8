models:
  - name: int_share_count_repairs
    description: >
      One row per row of shares or fundamentals, and column, of a security whose counts need repair. A sound cell has
      the factor 1.
