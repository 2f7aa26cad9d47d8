models:
  - name: int_index_changes
    config: {meta: {scope: index}}
    description: >
      One row per index, day, security, cause and related security: each corporate event or deletion that touches a
      holding.
    columns:
      - name: review_date
        description: The review whose holdings it touches.
      - name: related_key
        description: The other side of a spin-off or merger.
