models:
  - name: int_share_count_findings
    description: >
      One row per jump in a share count or float that no event explains, and per security whose market value never
      fits its accounts.
