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

unit_tests:
  - name: a_year_is_feasible_if_each_of_its_quarters_has_enough_sales
    description: 2023 has one quarter with 9 sales, and 2024 has exactly 10. One of the two sales of 2024 is dropped.
    model: property_tli_feasibility
    overrides:
      vars: {property_min_sales: 10}
    given:
      - input: ref('property_regressions')
        format: csv
        rows: |
          country,quarter_end,sales_used
          DE,2023-09-30,9
          DE,2023-12-31,12
          DE,2024-03-31,10
      - input: ref('int_property_sales')
        format: csv
        rows: |
          country,quarter,drop_reason
          DE,8096,
          DE,8096,no_valuation
    expect:
      format: csv
      rows: |
        year,quarters,quarters_with_enough_sales,fewest_sales_in_a_fit,sales,usable_sales,is_feasible
        2023,2,1,9,0,0,false
        2024,1,1,10,2,1,true
