sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: risk_positions
        identifier: "{{ var('indexbook_risk_positions_identifier', 'risk_positions') }}"
        description: Portfolios held at constant amounts. One with a shipped portfolio's id replaces it.
        config:
          meta:
            system: risk
            key: [portfolio_id, instrument_type, instrument_id]
            required_columns: [portfolio_id, instrument_type, instrument_id, amount]
            groups: [portfolio_id]
            choices:
              instrument_type: [security, index, currency]
        columns:
          - {name: portfolio_id, data_type: varchar, description: The portfolio.}
          - {name: instrument_type, data_type: varchar, description: What instrument_id names.}
          - {name: instrument_id, data_type: varchar, description: "A security, an index or parent, or an ISO 4217 currency."}
          - {name: amount, data_type: double, description: In the base currency. Negative is short.}
          - {name: is_benchmark, data_type: boolean, description: "Whether all firms are asked to report on it. Default: true."}

      - name: risk_submissions
        identifier: "{{ var('indexbook_risk_submissions_identifier', 'risk_submissions') }}"
        description: The VaR that firms report, for benchmarks and for their own books.
        config:
          meta:
            known_on: date
            system: risk
            key: [submitter_id, portfolio_id, date, "coalesce(confidence, 0.99)", "coalesce(horizon_days, 10)"]
            required_columns: [submitter_id, portfolio_id, date, var]
            fractions: [confidence]
            groups: [submitter_id]
            rules:
              - [var, "var > 0", "must be above 0: VaR is a loss, given as a positive amount"]
              - [stressed_var, "stressed_var > 0", "must be above 0, or blank if the firm gave none"]
              - [confidence, "confidence > 0.5 and confidence < 1", "must be a fraction between 0.5 and 1 (0.99 is 99%)"]
              - [horizon_days, "horizon_days > 0", "must be above 0"]
        columns:
          - {name: submitter_id, data_type: varchar, description: The firm.}
          - {name: portfolio_id, data_type: varchar, description: "A benchmark, or any other name for the firm's own book."}
          - {name: date, data_type: date, description: The forecast is for the days after this one.}
          - {name: var, data_type: double, description: In the base currency.}
          - {name: confidence, data_type: double, description: "Default: 0.99."}
          - {name: horizon_days, data_type: integer, description: "In trading days. Default: 10."}
          - {name: stressed_var, data_type: double, description: "In the base currency, at the same confidence and horizon. The capital charge needs it."}

      - name: risk_models
        identifier: "{{ var('indexbook_risk_models_identifier', 'risk_models') }}"
        description: Adds public models, or changes the shipped ones.
        config:
          meta:
            key: [model_id]
            required_columns: [model_id]
            choices:
              method: [historical, normal, ewma, filtered_historical]
            rules:
              - [window_days, "window_days between 20 and 5000", "must be from 20 to 5000"]
              - [decay, "decay between 0.5 and 0.9999", "must be from 0.5 to 0.9999"]
        columns:
          - {name: model_id, data_type: varchar, description: The model.}
          - {name: method, data_type: varchar, description: How it forecasts.}
          - {name: window_days, data_type: integer, description: "The days of P&L that it uses. For ewma it is only the history that is needed."}
          - {name: decay, data_type: double, description: The daily decay of ewma and filtered_historical.}
