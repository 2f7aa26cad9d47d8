# Both dbt and the loader read these declarations. docs/architecture.md explains `meta`.
sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: index_definitions
        identifier: "{{ var('indexbook_index_definitions_identifier', 'index_definitions') }}"
        description: Adds indexes, or changes the shipped ones.
        config:
          meta:
            key: [index_id]
            required_columns: [index_id]
            clearable: true
            fractions: [target_fraction, target_coverage, selection_buffer, entry_limit, exit_limit, turnover_buffer,
                        issuer_cap, largest_issuer_cap, large_issuer_threshold, large_issuer_total, limit_step,
                        limit_tolerance]
            choices:
              method: [multi_factor, rules, min_vol, given, none]
              detail: [full, latest, none]
              weighting: [parent, equal, price, none]
              extra_reviews: [none, parent_changes]
              score_transform: [none, trim, rank]
              review_day: &review_days [
                last,
                first_monday, first_tuesday, first_wednesday, first_thursday, first_friday,
                second_monday, second_tuesday, second_wednesday, second_thursday, second_friday,
                third_monday, third_tuesday, third_wednesday, third_thursday, third_friday,
                fourth_monday, fourth_tuesday, fourth_wednesday, fourth_thursday, fourth_friday,
                last_monday, last_tuesday, last_wednesday, last_thursday, last_friday,
                none,
              ]
            rules:
              - [target_count, "target_count > 0", "must be above 0"]
              - - target_fraction
                - "target_fraction > 0 and target_fraction <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - [selection_buffer, "selection_buffer between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
              - [turnover_buffer, "turnover_buffer between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
              - - issuer_cap
                - "issuer_cap > 0 and issuer_cap <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - [base_value, "base_value > 0", "must be above 0"]
              - - target_fraction
                - "target_count is null or target_fraction is null"
                - "cannot stand beside a target_count: give one of the two"
              - - target_coverage
                - "target_coverage is null or coalesce(target_count, target_fraction) is null"
                - "cannot stand beside a target_count or a target_fraction: give one size"
              - - target_coverage
                - "target_coverage > 0 and target_coverage <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - - largest_issuer_cap
                - "largest_issuer_cap > 0 and largest_issuer_cap <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - - large_issuer_threshold
                - "large_issuer_threshold > 0 and large_issuer_threshold <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - - large_issuer_total
                - "large_issuer_total > 0 and large_issuer_total <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - [limit_step, "limit_step between 0 and 1", "must be a fraction from 0 to 1 (0.005 is half a point)"]
              - [limit_tolerance, "limit_tolerance between 0 and 1", "must be a fraction from 0 to 1 (0.1 is 10%)"]
              - [data_lag_months, "data_lag_months between 1 and 120", "must be from 1 to 120"]
              - [weights_lag_days, "weights_lag_days between 0 and 2600", "must be from 0 to 2600"]
              - [entry_limit, "entry_limit >= 0", "must not be negative"]
              - [exit_limit, "exit_limit >= 0", "must not be negative"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: parent_id, data_type: varchar, description: The parent that it selects from.}
          - {name: name, data_type: varchar, description: For display.}
          - {name: method, data_type: varchar, description: "multi_factor (the default), rules, min_vol or given."}
          - {name: target_count, data_type: integer, description: How many securities it holds.}
          - {name: target_fraction, data_type: double, description: The size as a part of the eligible members.}
          - {name: selection_buffer, data_type: double, description: "Width of the rank buffer. Default: 0.5, or 0 for rules."}
          - {name: turnover_buffer, data_type: double, description: "The part of each weight change that is held back. Default: 0.5, or 0 for rules."}
          - {name: issuer_cap, data_type: double, description: "Largest weight of an issuer. Default: 0.02, or 1 for rules."}
          - {name: first_review_date, data_type: date, description: It starts at the first review on or after this day.}
          - {name: base_value, data_type: double, description: "Its first level. Default: 1000."}
          - {name: enabled, data_type: boolean, description: "Default: true."}
          - {name: based_on, data_type: varchar, description: The index or template whose rules fill in what is blank.}
          - {name: review_months, data_type: varchar, description: "Months with a full review, such as 3 6 9 12. With listed, it has only the reviews of review_dates and extra_reviews."}
          - {name: reweight_months, data_type: varchar, description: Months in which only the weights are set again.}
          - {name: review_day, data_type: varchar, description: "last (the default), or such as third_friday or last_thursday."}
          - {name: data_lag_months, data_type: integer, description: "Months from the data date to the review. Default: 1."}
          - {name: weights_lag_days, data_type: integer, description: "Business days from the weights day to the review. Default: 0."}
          - {name: calendar_id, data_type: varchar, description: The holidays that its review and data dates avoid.}
          - {name: peer_groups, data_type: varchar, description: "Groupings to standardize z-scores within, or none."}
          - {name: rescore_within, data_type: varchar, description: Groupings to standardize the composite within.}
          - {name: rank_by, data_type: varchar, description: "score (the default), or a descriptor."}
          - {name: select_within, data_type: varchar, description: "The grouping whose groups are each filled. Default: universe."}
          - {name: target_coverage, data_type: double, description: The size as the part of the parent's weight that it covers.}
          - {name: entry_limit, data_type: double, description: "Multiple of the size that is taken first. Default: 1 - selection_buffer."}
          - {name: exit_limit, data_type: double, description: "Multiple of the size within which a constituent stays. Default: 1 + selection_buffer."}
          - {name: weighting, data_type: varchar, description: "parent (the default), equal or price."}
          - {name: tilt, data_type: varchar, description: "What multiplies the weight: score, none or a descriptor."}
          - {name: tilt_power, data_type: double, description: "The power of the tilt. Default: 1."}
          - {name: largest_issuer_cap, data_type: double, description: "The cap of the one largest issuer. Default: issuer_cap."}
          - {name: large_issuer_threshold, data_type: double, description: An issuer above this weight is large.}
          - {name: large_issuer_total, data_type: double, description: The most that large issuers may hold together.}
          - {name: limit_step, data_type: double, description: "How far bands widen at a time. Default: 0.005."}
          - {name: detail, data_type: varchar, description: "With latest, scores, explanations and daily holdings start at the last final review. Default: full."}
          - {name: limit_tolerance, data_type: double, description: "How far a weight may pass a limit between reviews, as a part of that limit, before it is a breach. Default: limits are not watched."}
          - {name: score_transform, data_type: varchar, description: "What is done to each descriptor before it is standardized: none (the default), trim or rank."}
          - {name: extra_reviews, data_type: varchar, description: "With parent_changes, it is also reviewed whenever its parent's members change. Default: none."}

      - name: parent_rules
        identifier: "{{ var('indexbook_parent_rules_identifier', 'parent_rules') }}"
        description: Parents that are built from the folder's own securities, in place of a list in parent_constituents.
        config:
          meta:
            key: [parent_id]
            required_columns: [parent_id]
            fractions: [target_coverage, entry_limit, exit_limit, min_traded_ratio, min_trading_frequency,
                        min_float_factor, member_relief]
            choices:
              select_within: [universe, country]
              rank_by: [issuer_value, market_value]
              review_day: *review_days
            rules:
              - [target_count, "target_count > 0", "must be above 0"]
              - - target_coverage
                - "target_coverage > 0 and target_coverage <= 1"
                - "must be a fraction above 0 and at most 1 (0.85 is 85%)"
              - - target_coverage
                - "target_coverage is null or target_count is null"
                - "cannot stand beside a target_count: give one of the two"
              - [entry_limit, "entry_limit >= 0", "must not be negative"]
              - [exit_limit, "exit_limit >= 0", "must not be negative"]
              - [min_traded_value, "min_traded_value >= 0", "must not be negative"]
              - [min_traded_ratio, "min_traded_ratio >= 0", "must not be negative"]
              - [min_trading_frequency, "min_trading_frequency between 0 and 1", "must be a fraction from 0 to 1 (0.9 is 90%)"]
              - [min_float_factor, "min_float_factor between 0 and 1", "must be a fraction from 0 to 1 (0.15 is 15%)"]
              - [min_months_listed, "min_months_listed >= 0", "must not be negative"]
              - [member_relief, "member_relief between 0 and 1", "must be a fraction from 0 to 1 (0.5 halves each floor)"]
              - [data_lag_months, "data_lag_months between 1 and 120", "must be from 1 to 120"]
        columns:
          - {name: parent_id, data_type: varchar, description: The parent.}
          - {name: name, data_type: varchar, description: For display.}
          - {name: based_on, data_type: varchar, description: The template of a parent whose rules fill in what is blank.}
          - {name: source_parent_id, data_type: varchar, description: "A supplied parent to choose from. Default: every security."}
          - {name: countries, data_type: varchar, description: "ISO codes, separated by spaces. Default: all."}
          - {name: select_within, data_type: varchar, description: "universe (the default), or country to fill each country by itself."}
          - {name: rank_by, data_type: varchar, description: "issuer_value (the default), which keeps a company's share classes together, or market_value."}
          - {name: target_count, data_type: integer, description: "How many each group holds. Default: all that are eligible."}
          - {name: target_coverage, data_type: double, description: The size as the part of the eligible market value that it covers.}
          - {name: entry_limit, data_type: double, description: "Multiple of the size that is taken first. Default: 1."}
          - {name: exit_limit, data_type: double, description: "Multiple of the size within which a member stays. Default: 1."}
          - {name: min_traded_value, data_type: double, description: "The floor on traded_value_3m, in the base currency."}
          - {name: min_traded_ratio, data_type: double, description: The floor on traded_ratio_12m.}
          - {name: min_trading_frequency, data_type: double, description: The floor on trading_frequency_3m.}
          - {name: min_float_factor, data_type: double, description: The floor on float_factor.}
          - {name: min_months_listed, data_type: double, description: The floor on months_listed.}
          - {name: member_relief, data_type: double, description: "The part of each floor that a current member has to meet. Default: 1."}
          - {name: less_parent_id, data_type: varchar, description: "Another parent built by rule, whose selection is taken away."}
          - {name: review_months, data_type: varchar, description: "Months with a review, such as 3 6 9 12. Default: the variable review_months."}
          - {name: review_day, data_type: varchar, description: "last (the default), or such as third_friday or last_thursday."}
          - {name: data_lag_months, data_type: integer, description: "Months from the data date to the review. Default: 1."}
          - {name: calendar_id, data_type: varchar, description: The holidays that its review and data dates avoid.}
          - {name: first_review_date, data_type: date, description: It has no review before this day.}

      - name: index_regions
        identifier: "{{ var('indexbook_index_regions_identifier', 'index_regions') }}"
        description: Adds or changes the regions of an index.
        config:
          meta:
            key: [index_id, country]
            required_columns: [index_id, country, region]
            groups: [region]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: country, data_type: varchar, description: "ISO 3166 alpha-2 code, or * for every country that has no row."}
          - {name: region, data_type: varchar, description: Any name.}

      - name: factor_weights
        identifier: "{{ var('indexbook_factor_weights_identifier', 'factor_weights') }}"
        description: Adds or changes the factor weights of an index.
        config:
          meta:
            key: [index_id, factor]
            required_columns: [index_id, factor, weight]
            fractions: [weight]
            choices:
              factor: [quality, value, momentum, volatility]
            rules:
              - [weight, "weight between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: factor, data_type: varchar, description: The factor.}
          - {name: weight, data_type: double, description: Its weight in the composite.}

      - name: hedged_indexes
        identifier: "{{ var('indexbook_hedged_indexes_identifier', 'hedged_indexes') }}"
        description: Adds hedged indexes, or changes the shipped one.
        config:
          meta:
            key: [index_id]
            required_columns: [index_id]
            fractions: [hedge_ratio]
            rules:
              - [hedge_ratio, "hedge_ratio between 0 and 2", "must be from 0 to 2 (1 is fully hedged)"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: underlying_index_id, data_type: varchar, description: The index or parent that is hedged.}
          - {name: home_currency, data_type: varchar, description: "Default: USD."}
          - {name: hedge_ratio, data_type: double, description: "The part of each currency that is sold forward. Default: 1."}

      - name: withholding_taxes
        identifier: "{{ var('indexbook_withholding_taxes_identifier', 'withholding_taxes') }}"
        description: Adds or changes dividend withholding tax rates.
        config:
          meta:
            key: [country, valid_from]
            required_columns: [country, rate]
            fractions: [rate]
            rules:
              - [rate, "rate between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
        columns:
          - {name: country, data_type: varchar, description: ISO 3166 alpha-2 code.}
          - {name: rate, data_type: double, description: The part of a dividend that is withheld.}
          - {name: valid_from, data_type: date, description: First day of this rate. Blank covers all earlier days.}

      - name: descriptors
        identifier: "{{ var('indexbook_descriptors_identifier', 'descriptors') }}"
        description: Adds descriptors, whose values come from a formula or from descriptor_values, or changes the shipped ones.
        config:
          meta:
            key: [descriptor]
            required_columns: [descriptor]
            groups: [descriptor]
            rules:
              - [sign, "sign in (1, -1)", "must be 1 or -1"]
              - [max_age_days, "max_age_days between 0 and 100000", "must be from 0 to 100000"]
              - [denominator, "denominator is null or numerator is not null", "needs a numerator"]
        columns:
          - {name: descriptor, data_type: varchar, description: The name that rules and descriptor_values use.}
          - {name: name, data_type: varchar, description: For display.}
          - {name: sign, data_type: integer, description: "1 where higher is better (the default), else -1."}
          - {name: max_age_days, data_type: integer, description: "How long a supplied value counts. Default: supplied_value_fresh_days."}
          - {name: numerator, data_type: varchar, description: "Fields joined by + and -, such as operating_cash_flow - capital_expenditure."}
          - {name: denominator, data_type: varchar, description: "The same. With none, the value is an amount in the base currency."}

      - name: holidays
        identifier: "{{ var('indexbook_holidays_identifier', 'holidays') }}"
        description: The days that review and data dates avoid.
        config:
          meta:
            key: [calendar_id, date]
            required_columns: [calendar_id, date]
            groups: [calendar_id]
        columns:
          - {name: calendar_id, data_type: varchar, description: Any name.}
          - {name: date, data_type: date, description: A holiday.}

      - name: review_dates
        identifier: "{{ var('indexbook_review_dates_identifier', 'review_dates') }}"
        description: Replaces, adds to or cancels an index's reviews of one month.
        config:
          meta:
            key: [index_id, review_date]
            required_columns: [index_id, review_date]
            choices:
              kind: [full, reweight, cancelled]
            rules:
              - [data_date, "data_date <= review_date", "must not be after review_date"]
              - [weights_date, "weights_date <= review_date", "must not be after review_date"]
              - [weights_date, "weights_date >= data_date", "must not be before data_date"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: review_date, data_type: date, description: The day of the review.}
          - {name: data_date, data_type: date, description: "Default: by the index's data_lag_months."}
          - {name: kind, data_type: varchar, description: "full (the default), reweight or cancelled."}
          - {name: weights_date, data_type: date, description: "The day whose prices set the weights. Default: by the index's weights_lag_days."}

      - name: score_terms
        identifier: "{{ var('indexbook_score_terms_identifier', 'score_terms') }}"
        description: The terms of an index's own score, in place of the four factors.
        config:
          meta:
            key: [index_id, descriptor, sector_group]
            required_columns: [index_id, descriptor, weight]
            fractions: [weight]
            choices:
              if_missing: [mean, skip]
            rules:
              - [weight, "weight >= 0", "must not be negative. A descriptor's sign says which way is better"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: descriptor, data_type: varchar, description: The descriptor.}
          - {name: sector_group, data_type: varchar, description: The one sector group that the row is for. Blank is all others.}
          - {name: weight, data_type: double, description: Relative to the other terms.}
          - {name: if_missing, data_type: varchar, description: "mean (the default) fills a missing value, and skip leaves the term out."}

      - name: index_screens
        identifier: "{{ var('indexbook_index_screens_identifier', 'index_screens') }}"
        description: The tests that a member must pass to be eligible.
        config:
          meta:
            key: [index_id, screen_id]
            required_columns: [index_id, screen_id, field, operator]
            fractions: [value, member_value]
            numbers_where: {value: &compares "not regexp_matches(lower(operator), '(in|present)$')", member_value: *compares}
            choices:
              operator: [at_least, above, at_most, below, in, not_in, present]
              basis: [value, parent_mean, percentile, rank]
              if_missing: [pass, fail]
            rules:
              - [value, "value is not null or operator = 'present'", "is needed by this operator"]
              - [value, "coalesce(value, member_value) is null or operator <> 'present'", "cannot be given with present"]
              - [basis, "basis = 'value' or operator not in ('in', 'not_in', 'present')", "is for comparing numbers only"]
              - [basis, "basis <> 'rank' or operator not in ('above', 'below')", "needs the operator at_least or at_most if it is rank"]
              - [stage, "stage >= 0", "must not be negative"]
              - [if_missing, "if_missing = 'fail' or operator <> 'present'", "must be fail with the operator present, or else every member would pass"]
              - [value, "try_cast(value as double) between 0 and 1 or basis is distinct from 'percentile'", "must be from 0 to 1 for a percentile"]
              - - member_value
                - "try_cast(member_value as double) between 0 and 1 or basis is distinct from 'percentile'"
                - "must be from 0 to 1 for a percentile"
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: screen_id, data_type: varchar, description: Any name.}
          - {name: field, data_type: varchar, description: "A descriptor, a grouping, security or issuer."}
          - {name: operator, data_type: varchar, description: "at_least, above, at_most, below, in, not_in or present."}
          - {name: value, data_type: varchar, description: "A number, or a list separated by |."}
          - {name: member_value, data_type: varchar, description: "The value that applies to current constituents instead. Default: value."}
          - {name: basis, data_type: varchar, description: "value (the default), parent_mean, percentile or rank."}
          - {name: if_missing, data_type: varchar, description: "pass or fail. Default: pass for not_in, else fail."}
          - {name: stage, data_type: integer, description: "Its threshold is worked out over the members that pass the earlier stages. Default: 1."}

      - name: index_limits
        identifier: "{{ var('indexbook_index_limits_identifier', 'index_limits') }}"
        description: Limits on the weight of securities, issuers or groups.
        config:
          meta:
            key: [index_id, level, '"group"']
            required_columns: [index_id, level]
            fractions: [min_weight, max_weight, band]
            rules:
              - [min_weight, "min_weight between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
              - [max_weight, "max_weight between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
              - [min_weight, "min_weight <= max_weight", "must not be above max_weight"]
              - [band, "band between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5 points)"]
              - [max_parent_multiple, "max_parent_multiple > 0", "must be above 0"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: level, data_type: varchar, description: "security, issuer or a grouping."}
          - {name: group, data_type: varchar, description: The one group that the row is for. Blank is each other group.}
          - {name: min_weight, data_type: double, description: The least that a group may weigh.}
          - {name: max_weight, data_type: double, description: The most. With 0 its members are not eligible.}
          - {name: band, data_type: double, description: How far it may be from its parent weight.}
          - {name: max_parent_multiple, data_type: double, description: The largest multiple of its parent weight.}
