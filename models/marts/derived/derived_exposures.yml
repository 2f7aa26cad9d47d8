models:
  - name: derived_exposures
    config: {meta: {scope: index}}
    description: >
      One row per derived index and day after its base day, with the exposure that applied to that day's return.
    data_tests:
      - indexbook.well_formed:
          name: derived_exposures_is_well_formed
          arguments:
            key: [index_id, date]
          config: {meta: {scope: index}}
    columns:
      - name: index_id
        data_type: varchar
        description: "{{ doc('index_id') }}"
      - name: date
        data_type: date
        description: The day whose return the exposure applied to.
      - name: exposure
        data_type: double
        description: The part of its level that was in the underlying. It is above 1 for leverage, and negative for a short position.
      - name: volatility
        data_type: double
        description: "With a volatility target, the yearly volatility that set the exposure: the largest of its windows'."
