models:
  - name: int_price_move_findings
    description: >
      One row per suspect price move or dividend, such as a jump, a flip between pence and pounds, or a split that
      prices do not show.
