models:
  - name: int_cases
    description: >
      One row per case that a check has found, with the security's id and name of that day and the row of input to
      look at.
