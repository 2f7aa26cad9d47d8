models:
  - name: int_selection_refusals
    config: {meta: {scope: index}}
    description: One row per index with a review at which nothing is eligible. Any row stops the build.
