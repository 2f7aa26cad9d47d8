models:
  - name: int_skipped_index_findings
    description: One row per index or hedge that is skipped. The shipped ones that have no parent share one row.
