models:
  - name: int_empty_index_findings
    config: {meta: {scope: index}}
    description: One row per index that holds nothing on some day.
