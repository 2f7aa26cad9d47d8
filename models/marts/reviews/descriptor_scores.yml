models:
  - name: descriptor_scores
    config: {meta: {scope: index}}
    description: One row per index, review, parent member and descriptor that the index uses.
    data_tests:
      - indexbook.well_formed:
          name: descriptor_scores_is_well_formed
          arguments:
            key: [index_id, review_date, security_id, descriptor]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: review_date
        data_type: date
        description: "{{ doc('review_date') }}"
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: descriptor
        data_type: varchar
        description: The descriptor, such as `roe`.
      - name: value
        data_type: double
        description: The figure with its natural sign. Null where it is missing.
      - name: z_score
        data_type: double
        description: Standardized across the universe, signed so that higher is better, winsorized and filled.
      - name: relative_z_score
        data_type: double
        description: The z-score, standardized again within the index's peer groups, if any, and winsorized.
      - name: is_imputed
        data_type: boolean
        description: Whether the value is missing, so that the z-score is the universe's mean.
      - name: contribution
        data_type: double
        description: What it adds to the index's composite, before any rescoring. Null where it is not part of the composite.
