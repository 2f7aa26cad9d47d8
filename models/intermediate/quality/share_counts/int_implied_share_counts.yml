models:
  - name: int_implied_share_counts
    description: >
      One row per row of fundamentals, with the share counts that its per-share figures imply. They are on the share
      basis before any listed split.
