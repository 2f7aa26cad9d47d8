models:
  - name: int_dated_closes
    description: >
      One row per security and business day on which it has a close of its own. A close that a weekend or an event
      supplies has no volume here.
