# Both dbt and the loader read these declarations. docs/architecture.md explains `meta`.
sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: securities
        identifier: "{{ var('indexbook_securities_identifier', 'securities') }}"
        description: A security's traits, from valid_from until its next row.
        config:
          meta:
            system: equity
            required: true
            key: [security_id, valid_from]
            required_columns: [security_id, country, currency, gics_sector]
        columns:
          - {name: security_id, data_type: varchar, description: Any text.}
          - {name: country, data_type: varchar, description: ISO 3166 alpha-2 code.}
          - {name: currency, data_type: varchar, description: ISO 4217 code or minor unit (GBX) that prices are in.}
          - {name: gics_sector, data_type: integer, description: "GICS sector code, 10 to 60."}
          - {name: issuer_id, data_type: varchar, description: "Shared by the share classes of one company. Default: security_id."}
          - {name: name, data_type: varchar, description: For display.}
          - {name: valid_from, data_type: date, description: First day of this row. Blank covers all earlier days.}
          - {name: isin, data_type: varchar, description: For exports.}
          - {name: sedol, data_type: varchar, description: For exports.}
          - {name: tax_country, data_type: varchar, description: "The country that taxes its dividends, usually that of incorporation. Default: country."}

      - name: parent_constituents
        identifier: "{{ var('indexbook_parent_constituents_identifier', 'parent_constituents') }}"
        description: The spells for which a security is listed in a parent index.
        config:
          meta:
            not_needed_for: official_constituents
            system: equity
            required: true
            key: [parent_id, security_id, start_date]
            required_columns: [parent_id, security_id, start_date]
            groups: [parent_id]
            references: {security_id: securities.security_id}
            rules:
              - [end_date, "end_date >= start_date", "must not be before start_date"]
        columns:
          - {name: parent_id, data_type: varchar, description: The parent index.}
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: start_date, data_type: date, description: It is a member from this close.}
          - {name: end_date, data_type: date, description: It leaves at this close. Blank means no limit.}

      - name: prices
        identifier: "{{ var('indexbook_prices_identifier', 'prices') }}"
        description: Daily closes, as traded.
        config:
          meta:
            known_on: date
            system: equity
            required: true
            key: [security_id, date]
            required_columns: [security_id, date, close]
            references: {security_id: securities.security_id}
            rules:
              - [close, "close > 0", "must be above 0"]
              - [volume, "volume >= 0", "must not be negative. Leave it blank where it is unknown"]
              - [date, "year(date) between 1900 and 2199", "must be from 1900 to 2199"]
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: date, data_type: date, description: The trading day.}
          - {name: close, data_type: double, description: In the security's currency.}
          - {name: volume, data_type: double, description: "Shares traded that day, on the same share basis as close. Blank is unknown."}

      - name: shares
        identifier: "{{ var('indexbook_shares_identifier', 'shares') }}"
        description: Shares outstanding, from a date until the next row.
        config:
          meta:
            not_needed_for: official_constituents
            known_on: date
            system: equity
            required: true
            key: [security_id, date]
            required_columns: [security_id, date, shares]
            fractions: [float_factor]
            references: {security_id: securities.security_id}
            rules:
              - [shares, "shares > 0", "must be above 0"]
              - [float_factor, "float_factor between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: date, data_type: date, description: First day of this count.}
          - {name: shares, data_type: double, description: Shares outstanding.}
          - {name: float_factor, data_type: double, description: "The investable fraction. Default: 1."}

      - name: fundamentals
        identifier: "{{ var('indexbook_fundamentals_identifier', 'fundamentals') }}"
        description: Each published version of the accounts for a period.
        config:
          meta:
            known_on: coalesce(available_date, period_end)
            system: equity
            key: [security_id, period_end, available_date]
            required_columns: [security_id, period_end]
            references: {security_id: securities.security_id}
            choices:
              period_type: [annual, interim]
            rules:
              - [available_date, "available_date >= period_end", "must not be before period_end"]
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: period_end, data_type: date, description: Last day of the period.}
          - {name: available_date, data_type: date, description: "When it was published. Default: period_end + 90 days."}
          - {name: period_type, data_type: varchar, description: "Default: annual."}
          - {name: currency, data_type: varchar, description: "Reporting currency. Default: the security's."}
          - {name: eps, data_type: double, description: "Earnings per share, trailing twelve months."}
          - {name: book_value_per_share, data_type: double, description: Book equity per share.}
          - {name: operating_cash_flow, data_type: double, description: In whole currency units.}
          - {name: total_assets, data_type: double, description: In whole currency units.}
          - {name: book_equity, data_type: double, description: In whole currency units.}
          - {name: preferred_equity, data_type: double, description: In whole currency units. Blank counts as 0.}
          - {name: long_term_debt, data_type: double, description: In whole currency units.}
          - {name: total_debt, data_type: double, description: In whole currency units.}
          - {name: revenue, data_type: double, description: "For the period, in whole currency units."}
          - {name: gross_profit, data_type: double, description: "For the period, in whole currency units."}
          - {name: operating_income, data_type: double, description: "For the period, in whole currency units."}
          - {name: net_income, data_type: double, description: "For the period, in whole currency units."}
          - {name: capital_expenditure, data_type: double, description: "For the period, in whole currency units. Money spent is positive."}
          - {name: cash, data_type: double, description: "At the period's end, in whole currency units."}

      - name: estimates
        identifier: "{{ var('indexbook_estimates_identifier', 'estimates') }}"
        description: Consensus earnings forecasts.
        config:
          meta:
            known_on: date
            system: equity
            key: [security_id, date]
            required_columns: [security_id, date, forward_eps]
            references: {security_id: securities.security_id}
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: date, data_type: date, description: When it was known.}
          - {name: forward_eps, data_type: double, description: "Next twelve months, in the security's currency."}

      - name: descriptor_values
        identifier: "{{ var('indexbook_descriptor_values_identifier', 'descriptor_values') }}"
        description: A vendor's ready-made figures, used in place of the computed ones.
        config:
          meta:
            known_on: date
            system: equity
            key: [security_id, date, descriptor]
            required_columns: [security_id, date, descriptor, value]
            fractions: [value]
            references: {security_id: securities.security_id}
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: date, data_type: date, description: When it was known.}
          - {name: descriptor, data_type: varchar, description: A name from descriptors.}
          - {name: value, data_type: double, description: With its natural sign.}

      - name: dividends
        identifier: "{{ var('indexbook_dividends_identifier', 'dividends') }}"
        description: Cash dividends.
        config:
          meta:
            system: equity
            key: [security_id, ex_date, "coalesce(kind, 'regular')", payment, tax_rate]
            other_columns: payment
            required_columns: [security_id, ex_date, amount]
            references: {security_id: securities.security_id}
            choices:
              kind: [regular, special, capital_repayment]
            fractions: [tax_rate]
            rules:
              - [amount, "amount >= 0", "must not be negative"]
              - [tax_rate, "tax_rate between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: ex_date, data_type: date, description: First day without the dividend.}
          - {name: amount, data_type: double, description: "Gross, per share."}
          - {name: kind, data_type: varchar, description: "Default: regular. A capital repayment adjusts the price at any size, and is never taxed."}
          - {name: currency, data_type: varchar, description: "Default: the security's."}
          - {name: payment, data_type: varchar, description: "Tells apart payments of one day, which add up. Default: the file's other columns."}
          - {name: tax_rate, data_type: double, description: "The part that is withheld: 0 for a fully franked dividend. Default: the rate of the security's tax_country."}

      - name: fx_rates
        identifier: "{{ var('indexbook_fx_rates_identifier', 'fx_rates') }}"
        description: Exchange rates against the US dollar.
        config:
          meta:
            known_on: date
            system: equity
            key: [date, currency]
            required_columns: [date, currency, spot]
            rules:
              - [spot, "spot > 0", "must be above 0"]
              - [forward_1m, "forward_1m > 0", "must be above 0 (it is an outright rate, not forward points)"]
              - [spot, "currency <> 'USD' or spot = 1", "must be 1 for USD: rates are units per US dollar"]
        columns:
          - {name: date, data_type: date, description: The day of the rate.}
          - {name: currency, data_type: varchar, description: "ISO 4217 code, not a minor unit."}
          - {name: spot, data_type: double, description: Units per US dollar.}
          - {name: forward_1m, data_type: double, description: "One-month outright forward, in the same quote."}

      - name: short_rates
        identifier: "{{ var('indexbook_short_rates_identifier', 'short_rates') }}"
        description: Short-term interest rates.
        config:
          meta:
            known_on: date
            system: equity
            key: [date, currency]
            required_columns: [date, currency, rate]
            fractions: [rate]
            rules:
              - [rate, "rate > -12", "must be above -12: rates are decimals (0.05 is 5%)"]
        columns:
          - {name: date, data_type: date, description: First day of the rate.}
          - {name: currency, data_type: varchar, description: "ISO 4217 code, not a minor unit."}
          - {name: rate, data_type: double, description: "The annual rate as a decimal."}

      - name: corporate_events
        identifier: "{{ var('indexbook_corporate_events_identifier', 'corporate_events') }}"
        description: Splits, rights issues, spin-offs, mergers, delistings and changes of id.
        config:
          meta:
            system: equity
            key: [security_id, date, event_type, related_security_id]
            required_columns: [security_id, date, event_type]
            references: {security_id: securities.security_id, related_security_id: securities.security_id}
            choices:
              event_type: [split, rights_issue, spin_off, merger, delisting, id_change]
            rules:
              - [ratio, "ratio > 0", "must be above 0"]
              - [price, "price >= 0", "must not be negative"]
              - [cash, "cash >= 0", "must not be negative"]
              - [cash, "cash is null or event_type = 'merger'", "is for a merger only"]
              - [ratio, "ratio = 1 or event_type <> 'id_change'", "must be blank for an id_change. Add a split beside it"]
              - [related_security_id, "related_security_id is not null or event_type <> 'id_change'", "is needed for an id_change"]
              - - ratio
                - "ratio is not null or event_type in ('merger', 'delisting', 'id_change')"
                - "is needed for a split, rights issue or spin-off"
              - [price, "price is not null or event_type <> 'rights_issue'", "is needed for a rights issue"]
              - [price, "price > 0 or event_type <> 'spin_off'", "must be above 0 for a spin-off"]
              - - related_security_id
                - "related_security_id is not null or event_type <> 'spin_off'"
                - "is needed for a spin-off"
              - - related_security_id
                - "related_security_id is not null or ratio is null or event_type <> 'merger'"
                - "is needed for a merger with a ratio"
              - - related_security_id
                - "related_security_id <> security_id"
                - "must be another security: one cannot merge into or spin off itself"
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: date, data_type: date, description: "The ex-date, or the last day for a merger or delisting."}
          - {name: event_type, data_type: varchar, description: What happened.}
          - {name: ratio, data_type: double, description: "Shares after (split), or new, spun-off or acquirer shares, per share held."}
          - {name: price, data_type: double, description: "Subscription price, spun-off security's close, or last close."}
          - {name: related_security_id, data_type: varchar, description: "The spun-off security, the acquirer or the new id."}
          - {name: cash, data_type: double, description: What a merger pays for each share beside any shares. 0 is allowed.}

      - name: tender_offers
        identifier: "{{ var('indexbook_tender_offers_identifier', 'tender_offers') }}"
        description: Partial tender offers and buybacks.
        config:
          meta:
            cells_known_on:
              results_date: [results_date, proration, participation_fraction, final_price, result_effective_date]
            system: equity
            key: [security_id, ex_date]
            required_columns: [security_id, ex_date]
            fractions: [sought_fraction, non_participating_fraction, proration, participation_fraction]
            references: {security_id: securities.security_id}
            choices:
              offer_type: [fixed_price, dutch_auction, open_market]
            rules:
              - [offer_price, "offer_price > 0", "must be above 0"]
              - [final_price, "final_price > 0", "must be above 0"]
              - - sought_fraction
                - "sought_fraction > 0 and sought_fraction <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - [proration, "proration between 0 and 1", "must be a fraction from 0 to 1 (0.05 is 5%)"]
              - - participation_fraction
                - "participation_fraction > 0 and participation_fraction <= 1"
                - "must be a fraction above 0 and at most 1 (0.05 is 5%)"
              - [tax_per_share, "tax_per_share >= 0", "must not be negative"]
              - - non_participating_fraction
                - "non_participating_fraction >= 0 and non_participating_fraction < 1"
                - "must be a fraction from 0 and below 1"
              - - offer_price
                - "offer_price is not null or coalesce(offer_type, 'fixed_price') <> 'fixed_price'"
                - "is needed for a fixed price offer"
              - - sought_fraction
                - "sought_fraction is not null or coalesce(offer_type, 'fixed_price') <> 'fixed_price'"
                - "is needed for a fixed price offer"
              - [results_date, "results_date >= ex_date", "must not be before ex_date"]
              - [result_effective_date, "result_effective_date >= ex_date", "must not be before ex_date"]
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: ex_date, data_type: date, description: First day on which a buyer can no longer tender.}
          - {name: offer_type, data_type: varchar, description: "Default: fixed_price."}
          - {name: offer_price, data_type: double, description: "Per share, in offer_currency."}
          - {name: offer_currency, data_type: varchar, description: "Default: the security's."}
          - {name: sought_fraction, data_type: double, description: The part of all shares that the bidder wants.}
          - {name: non_participating_fraction, data_type: double, description: "The part known not to tender. Default: 0."}
          - {name: results_date, data_type: date, description: When the results were announced.}
          - {name: proration, data_type: double, description: The part of each tender that was accepted.}
          - {name: participation_fraction, data_type: double, description: The part of all shares that was tendered.}
          - {name: final_price, data_type: double, description: "A Dutch auction's clearing price, in offer_currency."}
          - {name: result_effective_date, data_type: date, description: "When the results apply. Default: two business days after results_date."}
          - {name: tax_per_share, data_type: double, description: "Withheld on each share bought, in the security's currency."}

      - name: security_attributes
        identifier: "{{ var('indexbook_security_attributes_identifier', 'security_attributes') }}"
        description: Traits of the user's own, such as a line of business, to screen, group and limit by.
        config:
          meta:
            known_on: date
            system: equity
            key: [security_id, date, lower(attribute)]
            required_columns: [security_id, attribute, value]
            references: {security_id: securities.security_id}
        columns:
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: date, data_type: date, description: When it was known. Blank means that it was always known.}
          - {name: attribute, data_type: varchar, description: The name that rules use as a grouping.}
          - {name: value, data_type: varchar, description: Any text.}

      - name: corrections
        identifier: "{{ var('indexbook_corrections_identifier', 'corrections') }}"
        description: Factors that repair figures of other tables, whose files stay as they are. `indexbook findings` proposes some.
        config:
          meta:
            # A run as of an earlier day still reads the dividends that come after it.
            known_on: if("table" = 'dividends', null, start_date)
            system: equity
            key: [security_id, '"table"', 'lower("column")', start_date, end_date]
            required_columns: [table, security_id, column, factor]
            choices:
              table: [prices, shares, fundamentals, estimates, dividends]
            rules:
              - [factor, "factor > 0", "must be above 0"]
              - [end_date, "end_date >= start_date", "must not be before start_date"]
        columns:
          - {name: table, data_type: varchar, description: The table to correct.}
          - {name: security_id, data_type: varchar, description: "The security, by any of its ids."}
          - {name: start_date, data_type: date, description: "The first date, ex_date or available_date (period_end where that is blank) of the rows to correct. Blank means no limit."}
          - {name: end_date, data_type: date, description: "The last, which is corrected too. Blank means no limit."}
          - {name: column, data_type: varchar, description: Any column of that table that holds an amount or a count.}
          - {name: factor, data_type: double, description: "What its cells are multiplied by. Where corrections overlap, all apply."}
          - {name: reason, data_type: varchar, description: For the record.}
