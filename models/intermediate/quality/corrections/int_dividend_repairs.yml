models:
  - name: int_dividend_repairs
    description: >
      One row per dividend of a security that has one in the wrong unit. A sound dividend has the factor 1.
