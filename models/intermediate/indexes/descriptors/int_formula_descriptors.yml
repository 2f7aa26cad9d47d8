models:
  - name: int_formula_descriptors
    description: >
      One row per data date, member and wanted descriptor that has a formula.
