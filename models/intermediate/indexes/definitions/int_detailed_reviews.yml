models:
  - name: int_detailed_reviews
    description: One row per review whose scores and explanations are published.
