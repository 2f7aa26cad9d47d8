models:
  - name: int_index_findings
    description: >
      One row per finding about an index as a whole, such as a skipped index or hedge, or a descriptor that is mostly
      missing.
