models:
  - name: int_forward_findings
    description: >
      One row per currency whose forwards are far from spot, and per hedged currency whose forwards disagree with the
      short rates. It cites the quote that is furthest off.
