models:
  - name: int_finding_weights
    description: >
      One row per finding about a security or currency, with its largest month-end weight in any index or parent while
      the finding holds.
