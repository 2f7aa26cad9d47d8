models:
  - name: int_price_move_findings
    description: One row per move that no event explains, and per split that the prices do not show.
