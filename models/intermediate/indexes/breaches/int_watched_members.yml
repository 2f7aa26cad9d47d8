models:
  - name: int_watched_members
    config: {meta: {scope: index}}
    description: >
      One row per watched review, level of limit, and security that is a member then or is held before the next.
      buffered_weight is null unless the review selected it.
