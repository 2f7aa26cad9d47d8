models:
  - name: int_share_count_changes
    description: One row per share count that differs much from the one before, after the listed splits.
