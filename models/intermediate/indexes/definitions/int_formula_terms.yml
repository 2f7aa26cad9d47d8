models:
  - name: int_formula_terms
    description: >
      One row per descriptor with a formula, and each term of its numerator and denominator.
