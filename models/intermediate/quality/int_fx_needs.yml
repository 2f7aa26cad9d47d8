models:
  - name: int_fx_needs
    description: >
      One row per currency that the build must convert, with the first day on which it does. int_market_refusals checks
      each.
    columns:
      - name: purpose
        description: Why, as words to follow "It is needed".
