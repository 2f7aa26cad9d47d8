# Both dbt and the loader read these declarations. docs/architecture.md explains `meta`.
sources:
  - name: indexbook
    database: "{{ var('indexbook_database', target.database) }}"
    schema: "{{ var('indexbook_schema', 'raw') }}"
    tables:
      - name: official_constituents
        identifier: "{{ var('indexbook_official_constituents_identifier', 'official_constituents') }}"
        description: Reviews as they were published. They replace what the rules would give.
        config:
          meta:
            # About nine business days ahead, when a review is announced.
            known_on: review_date - 13
            system: equity
            key: [index_id, review_date, security_id]
            required_columns: [index_id, review_date, security_id]
            fractions: [weight, uncapped_weight]
            references: {security_id: securities.security_id}
            rules:
              - [weight, "weight >= 0", "must not be negative"]
              - [weight, "coalesce(weight, index_shares) is not null", "must be filled in, unless index_shares is"]
              - [uncapped_weight, "uncapped_weight >= 0", "must not be negative"]
              - [index_shares, "index_shares >= 0", "must not be negative"]
              - [close, "close > 0 or index_shares is null", "must be above 0"]
              - [corrected_close, "corrected_close > 0", "must be above 0"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: review_date, data_type: date, description: The day from whose close the weights hold.}
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: weight, data_type: double, description: At that close. A review's weights sum to 1.}
          - {name: uncapped_weight, data_type: double, description: "What the next turnover buffer starts from. Default: weight."}
          - {name: index_shares, data_type: double, description: "The shares held after that close, whatever the prices now say. All of a review's rows have it, or none."}
          - {name: close, data_type: double, description: "The price at which index_shares had that weight, in the security's currency or minor unit."}
          - {name: corrected_close, data_type: double, description: "That day's price now, to confirm that close was corrected and the shares are to stay."}

      - name: official_parent_selections
        identifier: "{{ var('indexbook_official_parent_selections_identifier', 'official_parent_selections') }}"
        description: The published reviews of a parent built by rule, before any other parent is taken away.
        config:
          meta:
            known_on: review_date - 13
            system: equity
            key: [parent_id, review_date, security_id]
            required_columns: [parent_id, review_date, security_id]
            references: {security_id: securities.security_id}
        columns:
          - {name: parent_id, data_type: varchar, description: The parent.}
          - {name: review_date, data_type: date, description: The day from whose close the selection holds.}
          - {name: security_id, data_type: varchar, description: A security that it selected.}

      - name: official_levels
        identifier: "{{ var('indexbook_official_levels_identifier', 'official_levels') }}"
        description: Levels as they were published. They replace the computed ones, which go on from them.
        config:
          meta:
            known_on: date
            system: equity
            key: [index_id, date, return_type, currency]
            required_columns: [index_id, date, return_type, currency, level]
            choices:
              return_type: [price, gross, net]
            rules:
              - [level, "level >= 0", "must not be negative"]
        columns:
          - {name: index_id, data_type: varchar, description: "The index, hedged or derived index, or parent."}
          - {name: date, data_type: date, description: The day.}
          - {name: return_type, data_type: varchar, description: "price, gross or net."}
          - {name: currency, data_type: varchar, description: "USD, LOCAL, a level currency, or the own currency of a hedged or derived index."}
          - {name: level, data_type: double, description: At that day's close.}

      - name: index_exclusions
        identifier: "{{ var('indexbook_index_exclusions_identifier', 'index_exclusions') }}"
        description: Keeps a security out of one index, and of those based on it.
        config:
          meta:
            system: equity
            key: [index_id, security_id, start_date]
            required_columns: [index_id, security_id, start_date]
            references: {security_id: securities.security_id}
            rules:
              - [end_date, "end_date >= start_date", "must not be before start_date"]
        columns:
          - {name: index_id, data_type: varchar, description: The index.}
          - {name: security_id, data_type: varchar, description: The security.}
          - {name: start_date, data_type: date, description: It leaves at this close.}
          - {name: end_date, data_type: date, description: It is eligible again from this close. Blank means no limit.}
          - {name: reason, data_type: varchar, description: For the record.}

      - name: accepted_findings
        identifier: "{{ var('indexbook_accepted_findings_identifier', 'accepted_findings') }}"
        description: Findings that have been looked into. They stay listed, and no longer fail a strict run.
        config:
          meta:
            key: ['"check"', security_id, date]
            required_columns: [check]
        columns:
          - {name: check, data_type: varchar, description: As in data_quality_findings.}
          - {name: security_id, data_type: varchar, description: Blank matches all.}
          - {name: date, data_type: date, description: The finding's date. Blank matches all.}
          - {name: reason, data_type: varchar, description: For the record.}
