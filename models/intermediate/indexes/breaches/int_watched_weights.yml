models:
  - name: int_watched_weights
    config: {meta: {scope: index}}
    description: >
      One row per watched index, day, level and group that it holds, with its weight after that close.
