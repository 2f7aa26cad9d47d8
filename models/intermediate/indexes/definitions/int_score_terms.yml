models:
  - name: int_score_terms
    description: One row per index, descriptor and sector group that it names, own or inherited.
