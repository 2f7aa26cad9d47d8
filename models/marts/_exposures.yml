exposures:
  - name: report
    label: report.html
    type: dashboard
    description: The factsheets, reviews, research and findings in each release.
    owner: {name: indexbook}
    depends_on:
      - ref('indexbook', 'blend_levels')
      - ref('indexbook', 'data_quality_findings')
      - ref('indexbook', 'derived_definitions')
      - ref('indexbook', 'derived_exposures')
      - ref('indexbook', 'descriptor_scores')
      - ref('indexbook', 'exchange_rates')
      - ref('indexbook', 'external_series')
      - ref('indexbook', 'factor_scores')
      - ref('indexbook', 'index_attribution')
      - ref('indexbook', 'index_characteristics')
      - ref('indexbook', 'index_coming_events')
      - ref('indexbook', 'index_events')
      - ref('indexbook', 'index_exposures')
      - ref('indexbook', 'index_holdings')
      - ref('indexbook', 'index_levels')
      - ref('indexbook', 'index_open_holdings')
      - ref('indexbook', 'index_performance')
      - ref('indexbook', 'index_performance_by_currency')
      - ref('indexbook', 'index_returns_by_currency')
      - ref('indexbook', 'index_risk_history')
      - ref('indexbook', 'index_rules')
      - ref('indexbook', 'indexes')
      - ref('indexbook', 'limit_breaches')
      - ref('indexbook', 'parent_definitions')
      - ref('indexbook', 'parent_members')
      - ref('indexbook', 'parent_reviews')
      - ref('indexbook', 'parent_weights')
      - ref('indexbook', 'review_changes')
      - ref('indexbook', 'review_costs')
      - ref('indexbook', 'review_explanations')
      - ref('indexbook', 'review_limits')
      - ref('indexbook', 'review_reserves')
      - ref('indexbook', 'review_screens')
      - ref('indexbook', 'reviews')
      - ref('indexbook', 'securities')
      - ref('indexbook', 'security_contributions')
      - ref('indexbook', 'signal_performance')
      - ref('indexbook', 'signal_quantile_returns')
      - ref('indexbook', 'signal_summary')

  - name: superset
    label: The Superset dashboard
    type: dashboard
    description: Levels, holdings, the latest review and findings, from examples/superset.
    owner: {name: indexbook}
    depends_on:
      - ref('indexbook', 'indexes')
      - ref('indexbook', 'securities')
      - ref('indexbook', 'index_levels')
      - ref('indexbook', 'index_holdings')
      - ref('indexbook', 'reviews')
      - ref('indexbook', 'review_changes')
      - ref('indexbook', 'data_quality_findings')

  - name: explain
    label: indexbook explain
    type: application
    description: Why a security is in or out of an index, and at what weight.
    owner: {name: indexbook}
    depends_on:
      - ref('indexbook', 'review_explanations')
      - ref('indexbook', 'descriptor_scores')
      - ref('indexbook', 'factor_scores')
      - ref('indexbook', 'review_changes')
      - ref('indexbook', 'index_events')

  - name: export
    label: indexbook export
    type: application
    description: A review's constituents and changes, or the next open, for a trading desk.
    owner: {name: indexbook}
    depends_on:
      - ref('indexbook', 'index_open_holdings')
      - ref('indexbook', 'index_coming_events')
      - ref('indexbook', 'review_constituents')
      - ref('indexbook', 'review_changes')
      - ref('indexbook', 'securities')

  - name: report_min_vol
    label: report.html, risk and limits
    type: dashboard
    description: Each minimum volatility index's forecast risk and binding limits.
    owner: {name: indexbook}
    config: {enabled: "{{ var('build_min_vol', true) | as_bool }}"}
    depends_on:
      - ref('indexbook', 'min_vol_reviews')
      - ref('indexbook', 'min_vol_constraint_checks')
      - ref('indexbook', 'min_vol_explanations')

  - name: report_risk
    label: report.html, risk benchmarks
    type: dashboard
    description: The spread of VaR, forecasts against outcomes, exceptions, capital and the traffic lights.
    owner: {name: indexbook}
    config: {enabled: "{{ var('build_risk', true) | as_bool }}"}
    depends_on:
      - ref('indexbook', 'risk_pnl')
      - ref('indexbook', 'risk_forecasts')
      - ref('indexbook', 'risk_dispersion')
      - ref('indexbook', 'risk_calibration')
      - ref('indexbook', 'risk_backtests')
      - ref('indexbook', 'risk_exceptions')
      - ref('indexbook', 'risk_capital')

  - name: report_property
    label: report.html, property
    type: dashboard
    description: The TLI against the VBI for each market, and their volatilities.
    owner: {name: indexbook}
    config: {enabled: "{{ var('build_property', true) | as_bool }}"}
    depends_on:
      - ref('indexbook', 'property_indicators')
      - ref('indexbook', 'property_volatility')
