models:
  - name: int_running_terms
    description: >
      One row per interval between the ex-dates of an acquirer or a bidder for its own shares: what one share from
      before all its events has become. The macro `carried_past` moves an old close past events with it.
    columns:
      - name: shares
        description: With every rights issue below the market price taken up.
      - name: paid
        description: Dividends and spin-offs so far, less what the rights cost, in the unit that it is quoted in.
