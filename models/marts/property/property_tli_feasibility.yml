models:
  - name: property_tli_feasibility
    description: "One row per country and year: are there enough sales for a TLI?"
    data_tests:
      - indexbook.well_formed:
          name: property_tli_feasibility_is_well_formed
          arguments:
            key: [country, year]
    columns:
      - name: country
        data_type: varchar
        description: ISO 3166 alpha-2 code.
      - name: year
        data_type: integer
        description: The calendar year.
      - name: quarters
        data_type: bigint
        description: Its quarters that the data covers.
      - name: quarters_with_enough_sales
        data_type: bigint
        description: Those whose regression has enough usable sales.
      - name: fewest_sales_in_a_fit
        data_type: bigint
        description: The usable sales of its thinnest regression.
      - name: sales
        data_type: bigint
        description: All sales in the year.
      - name: usable_sales
        data_type: bigint
        description: Those that can be used.
      - name: is_feasible
        data_type: boolean
        description: Whether every quarter has enough.
