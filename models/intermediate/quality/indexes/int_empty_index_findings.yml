models:
  - name: int_empty_index_findings
    description: One row per index that holds nothing on some day.
