models:
  - name: index_exposures
    config: {meta: {scope: index}}
    description: >
      One row per index, month end and country, sector, region or factor. The last price date stands for the open
      month.
    data_tests:
      - indexbook.well_formed:
          name: index_exposures_is_well_formed
          arguments:
            key: [index_id, date, dimension, category]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The month end, after that close.
      - name: dimension
        data_type: varchar
        description: "`country`, `sector`, `region` or `factor`."
      - name: category
        data_type: varchar
        description: The country code, or the name of the sector, region or factor.
      - name: weight
        data_type: double
        description: The index's weight in it. Null for a factor.
      - name: parent_weight
        data_type: double
        description: The parent's weight in it.
      - name: active_weight
        data_type: double
        description: Weight less parent weight.
      - name: exposure
        data_type: double
        description: >
          For a factor: the index's weighted mean, in standard deviations. High volatility exposure means low beta.
      - name: parent_exposure
        data_type: double
        description: The parent's weighted mean.
      - name: active_exposure
        data_type: double
        description: Exposure less parent exposure.
