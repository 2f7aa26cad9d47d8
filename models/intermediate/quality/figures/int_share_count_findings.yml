models:
  - name: int_share_count_findings
    description: One row per jump in a share count that no event explains.
