models:
  - name: int_fields
    description: >
      One row per name that a rule can use: a grouping, an attribute, a descriptor, or a word with a meaning of its own.
    columns:
      - name: spelling
        description: The name without case, spaces or underscores.
