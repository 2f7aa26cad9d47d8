models:
  - name: int_security_ids
    description: One row per id that a security has gone by, and when. All other models know it by its first.
