models:
  - name: property_volatility
    description: "One row per market: the TLI beside the continuous VBI, over the quarters in which both have a growth."
    data_tests:
      - indexbook.well_formed:
          name: property_volatility_is_well_formed
          arguments:
            key: [market_id]
    columns:
      - name: market_id
        data_type: varchar
        description: A country's code, or a composite.
      - name: quarters
        data_type: bigint
        description: The quarters compared.
      - name: first_quarter_end
        data_type: date
        description: The first of them.
      - name: last_quarter_end
        data_type: date
        description: The last of them.
      - name: tli_volatility
        data_type: double
        description: Sample deviation of quarterly TLI growth, times 2 for a year.
      - name: vbi_volatility
        data_type: double
        description: The same for the continuous VBI.
      - name: volatility_ratio
        data_type: double
        description: The TLI's over the VBI's.
      - name: tli_autocorrelation
        data_type: double
        description: Correlation of TLI growth with the quarter before's.
      - name: vbi_autocorrelation
        data_type: double
        description: The same for the continuous VBI. Smoothing makes it high.
