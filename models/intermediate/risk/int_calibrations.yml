models:
  - name: int_calibrations
    description: >
      One row per model or submitter and day: the geometric mean of its ratios to the median on the benchmarks.

unit_tests:
  - name: calibration_is_the_geometric_mean
    description: >
      Ratios of 0.5 and 2 have a geometric mean of 1, where their plain mean is 1.25.
    model: int_calibrations
    given:
      - input: ref('risk_dispersion')
        format: csv
        rows: |
          source_id,portfolio_id,ratio_to_median
          f,a,0.5
          f,b,2
    expect:
      format: csv
      rows: |
        source_id,benchmark_count,calibration
        f,2,1
