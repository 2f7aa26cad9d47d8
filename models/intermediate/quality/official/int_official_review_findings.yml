models:
  - name: int_official_review_findings
    description: One row per way in which the official reviews and the rules do not fit together.
