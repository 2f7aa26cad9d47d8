models:
  - name: int_limit_solutions
    config: {meta: {scope: index}}
    description: >
      One row per index with crossing limits and review, with its weights as lists, or the limits that conflict. A
      Python model.
    columns:
      - name: widening
        description: How far each band was widened.
      - name: large_issuer_count
        description: How many issuers share the large issuer total. Null where that rule did not have to act.
