models:
  - name: parent_reviews
    description: >
      One row per parent built by rule, review and candidate: its figures, its rank, and whether and why it is
      selected.
    data_tests:
      - indexbook.well_formed:
          name: parent_reviews_is_well_formed
          arguments:
            key: [parent_id, review_date, security_id]
    columns:
      - name: parent_id
        data_type: varchar
        description: The parent. Joins to `indexes` on index_id.
      - name: review_date
        data_type: date
        description: The day from whose close the selection holds.
      - name: security_id
        data_type: varchar
        description: "{{ doc('security_id') }}"
      - name: data_date
        data_type: date
        description: The day of its figures. Null for an official review that is not on the calendar.
      - name: status
        data_type: varchar
        description: "`final`, or `pro_forma` if the review is yet to come."
      - name: is_official
        data_type: boolean
        description: Whether the selection is that of official_parent_selections. The ranks are then what the rules give today.
      - name: issuer_id
        data_type: varchar
        description: Its issuer on the data date.
      - name: country
        data_type: varchar
        description: Its country on the data date.
      - name: selection_group
        data_type: varchar
        description: Its country under `select_within` country, and otherwise `All`.
      - name: is_current_member
        data_type: boolean
        description: Whether it was in the parent's own selection before this review.
      - name: is_halted
        data_type: boolean
        description: Whether it is a current member with no recent close, so that it does not have to meet the floors.
      - name: is_eligible
        data_type: boolean
        description: Whether it meets every floor, or is halted.
      - name: failed_floors
        data_type: varchar
        description: The floors that it fails, such as `min_traded_ratio`, separated by spaces.
      - name: rank
        data_type: bigint
        description: Its rank by size among the eligible of its group, where 1 is the largest. With `issuer_value`, a company's securities share one.
      - name: place
        data_type: double
        description: "Its position among the eligible: its rank for a count, or the cumulative part of their market value for a coverage."
      - name: target
        data_type: double
        description: "The size of its group: a count, or a coverage."
      - name: is_selected
        data_type: boolean
        description: Whether it is in the parent's own selection.
      - name: selection_reason
        data_type: varchar
        description: "The round that took it: `priority`, `buffer` or `fill`. It is `official` where only the published selection has it."
      - name: is_member
        data_type: boolean
        description: Whether it is selected and not taken away by `less_parent_id`.
      - name: market_value
        data_type: double
        description: Its float market value, in the base currency.
      - name: issuer_value
        data_type: double
        description: The full market value of its issuer, in the base currency.
      - name: traded_value_3m
        data_type: double
        description: Its median daily traded value, in the base currency. This and the next four are worked out only where some rule uses them.
      - name: traded_ratio_12m
        data_type: double
        description: A year's traded value over its float market value.
      - name: trading_frequency_3m
        data_type: double
        description: The part of its market's days on which it traded.
      - name: float_factor
        data_type: double
        description: The part of its shares that can be bought.
      - name: months_listed
        data_type: double
        description: Months since its first close.
