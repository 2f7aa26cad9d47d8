models:
  - name: stg_corporate_events
    description: One row per security, ex-date and corporate event, with weekend dates moved to Monday.
    columns:
      - name: is_exit
        description: True for a merger or delisting.
  - name: stg_correction_factors
    description: One row per table, security and span of dates with corrections, with the factor of each corrected column.
  - name: stg_corrections
    description: One row per correction, under the first id of its security.
  - name: stg_descriptor_values
    description: "One row per security, stated date and descriptor: a vendor's figure that replaces the computed one."
  - name: stg_dividends
    description: One row per security, ex-date and kind of dividend, with weekend dates moved to Monday.
    columns:
      - name: amount
        description: Per share, in `currency` or else the unit that the security is quoted in.
  - name: stg_estimates
    description: "One row per security and stated date: the earnings forecast behind the forward earnings yield."
  - name: stg_fundamentals
    description: One row per security, period and published version of its accounts. Weekend dates stay as they are.
    columns:
      - name: available_date
        description: Where blank, period_end plus `default_filing_lag_days`.
      - name: currency
        description: Null means the unit that the security is quoted in.
  - name: stg_fx_rates
    description: One row per currency and stated date, with spot and one-month forward in units per US dollar.
  - name: stg_id_changes
    description: One row per id of a security that changed its id. The other staging models go by its first.
    columns:
      - name: valid_to
        description: The close from which it goes by the next id.
      - name: rows_from
        description: Rows under this id that are dated earlier are those of another security.
  - name: stg_parent_constituents
    description: One row per parent, security and stated period of membership, with weekend dates moved to Monday.
    columns:
      - name: end_date
        description: The close at which it leaves. 9999-12-31 where open.
  - name: stg_prices
    description: "One row per security and stated date: the unadjusted close, in the unit that it is quoted in."
    columns:
      - name: date
        description: The business day that the row counts from. It is the next Monday where stated_date is on a weekend.
  - name: stg_securities
    description: One row per security and stated version of its issuer, country and sector.
    columns:
      - name: valid_from
        description: A business day, or 1000-01-01 where blank.
  - name: stg_security_attributes
    description: One row per security, attribute and stated date.
  - name: stg_shares
    description: "One row per security and stated date: shares outstanding and the fraction that floats, 1 where blank."
  - name: stg_short_rates
    description: "One row per currency and stated date: the annual short rate, as a fraction."
  - name: stg_tender_offers
    description: One row per security and ex-date of a partial tender offer, with defaults filled in.
    columns:
      - name: result_due_date
        description: The earliest day for the later factor. Null until there are results.

unit_tests:
  - name: the_later_factor_is_due_two_business_days_after_the_results
    description: Thursday 4th + 2 = Monday 8th; Saturday counts from Monday, so the 10th; a stated date wins.
    model: stg_tender_offers
    overrides:
      vars: {tender_result_business_days: 2}
      macros:
        # The fixture stands in for the input table, which a user need not have.
        input_table: offers
        under_first_id: |
          (
              select
                  *, date '2023-12-31' as ex_date, null as offer_type, null as offer_price, null as offer_currency,
                  null as sought_fraction, null as non_participating_fraction, null as proration,
                  null as participation_fraction, null as final_price, null as tax_per_share,
                  null as source_file, null as source_line
              from (
                  values
                  ('A', date '2024-01-04', null),
                  ('B', date '2024-01-06', null),
                  ('C', date '2024-01-04', date '2024-01-05')
              ) as offers (security_id, results_date, result_effective_date)
          )
    given:
      - {input: ref('stg_id_changes'), rows: []}
    expect:
      format: csv
      rows: |
        security_id,ex_date,result_due_date
        A,2024-01-01,2024-01-08
        B,2024-01-01,2024-01-10
        C,2024-01-01,2024-01-05
