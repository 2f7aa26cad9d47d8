models:
  - name: factor_scores
    config: {meta: {scope: index}}
    description: One row per index, review and parent member.
    data_tests:
      - indexbook.well_formed:
          name: factor_scores_is_well_formed
          arguments:
            key: [index_id, review_date, security_id]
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
      - name: region
        data_type: varchar
        description: The region that it is standardized in.
      - name: sector_group
        data_type: varchar
        description: The sector group that it is standardized and scored in.
      - name: quality_z
        data_type: double
        description: Weighted mean of the quality descriptors' relative z-scores.
      - name: value_z
        data_type: double
        description: Weighted mean of the value descriptors' relative z-scores.
      - name: momentum_z
        data_type: double
        description: Weighted mean of the momentum descriptors' relative z-scores.
      - name: volatility_z
        data_type: double
        description: The relative z-score of beta. A higher score means a lower beta.
      - name: composite_z
        data_type: double
        description: The index's own terms, or else the four factors by their weights. After any rescoring.
      - name: score
        data_type: double
        description: 1 + Z from 0 up, and 1 / (1 - Z) below. It tilts the parent weight.
      - name: rank
        data_type: bigint
        description: 1 is the highest composite, or the best by the index's rank_by descriptor.
