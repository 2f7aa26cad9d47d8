models:
  - name: int_detailed_reviews
    config: {meta: {scope: index}}
    description: One row per review whose scores and explanations are published.
