models:
  - name: int_risk_refusals
    description: One row per position, model or submitter that cannot be used. Any row stops the build.

unit_tests:
  - name: unknown_instruments_incomplete_models_and_clashing_ids_are_refused
    description: A shipped position in an absent instrument is only skipped, and so is an index that has not started.
    model: int_risk_refusals
    overrides:
      # A unit test cannot read the declarations of the inputs.
      macros: {broken_declarations: "select source_file, source_line, '' as cause from models where false"}
    given:
      - {input: ref('int_base_currency'), rows: [{currency: USD}]}
      - input: ref('stg_risk_positions')
        format: csv
        rows: |
          portfolio_id,instrument_type,instrument_id,is_shipped,is_benchmark
          p,security,A,false,true
          p,security,X,false,false
          q,index,young,false,
          shipped,index,absent,true,
      - input: ref('int_instrument_returns')
        format: csv
        rows: |
          instrument_type,instrument_id
          security,A
      - input: ref('int_defined_indexes')
        format: csv
        rows: |
          index_id
          young
      - input: ref('stg_risk_submissions')
        format: csv
        rows: |
          submitter_id
          m
          f
      - input: ref('stg_risk_models')
        format: csv
        rows: |
          model_id,method,window_days
          m,ewma,250
    expect:
      format: csv
      rows: |
        cause
        the model m needs a decay
        "the security X in p is unknown, or has no returns in USD. It needs closes on two days and, unless they are in that currency, a rate in fx_rates"
        is_benchmark is both true and false for p
        submitter_id m is also the id of a public model
