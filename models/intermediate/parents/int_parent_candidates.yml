models:
  - name: int_parent_candidates
    description: >
      One row per parent built by rule, scheduled review and security that is a candidate, or would be one if it were a
      current member.
