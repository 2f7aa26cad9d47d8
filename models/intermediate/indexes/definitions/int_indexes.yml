models:
  - name: int_indexes
    description: One row per enabled index whose parent has members, or that is given, with its settings.
    columns:
      - name: has_crossing_limits
        description: Whether it has more limits than the issuer cap, and so needs the solver.
      - name: regions
        description: The region of each country. Null for an index without regions.
      - name: carry_id
        description: >
          The first index_id among those whose holdings leave for the same causes: the same parent and exclusions. They
          share their lots.
